package org.sheaf.store.lucene;

import java.io.IOException;
import java.util.Collection;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** A directory whose disk goes wrong on demand. */
final class FailingDirectory extends FilterDirectory {
    enum Fault {
        NONE,
        FULL,
        SYNC,
        RENAME,
        /** The next commit reaches the disk, and from then on the directory is {@link #UNREADABLE}. */
        AFTER_COMMIT,
        UNREADABLE
    }

    private volatile Fault fault = Fault.NONE;

    FailingDirectory(Directory real) {
        super(real);
    }

    void fail(Fault next) {
        fault = next;
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) throws IOException {
        return filling(super.createOutput(name, context));
    }

    @Override
    public IndexOutput createTempOutput(String prefix, String suffix, IOContext context) throws IOException {
        return filling(super.createTempOutput(prefix, suffix, context));
    }

    @Override
    public IndexInput openInput(String name, IOContext context) throws IOException {
        check(Fault.UNREADABLE);
        return super.openInput(name, context);
    }

    @Override
    public void sync(Collection<String> names) throws IOException {
        check(Fault.SYNC);
        super.sync(names);
    }

    @Override
    public void rename(String source, String target) throws IOException {
        check(Fault.RENAME);
        super.rename(source, target);
        if (fault == Fault.AFTER_COMMIT) {
            fault = Fault.UNREADABLE;
        }
    }

    private IndexOutput filling(IndexOutput real) {
        return new FilterIndexOutput(real.toString(), real.getName(), real) {
            @Override
            public void writeByte(byte b) throws IOException {
                check(Fault.FULL);
                super.writeByte(b);
            }

            @Override
            public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
                check(Fault.FULL);
                super.writeBytes(bytes, offset, length);
            }
        };
    }

    private void check(Fault when) throws IOException {
        if (fault == when) {
            throw new IOException(when == Fault.FULL ? "No space left on device" : "Input/output error");
        }
    }
}
