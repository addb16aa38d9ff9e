package org.sheaf.normalise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sheaf.drills.NormalisationReport;

class RecognitionTest {
    @Test
    void mostOfTheRecordedCorpusIsRecognised() throws IOException {
        Path corpus = Path.of("..", "shared", "corpus");
        assumeTrue(Files.isDirectory(corpus), "The recorded corpus is not in ../shared");
        NormalisationReport report = new NormalisationReport(corpus);
        assertThat(report.dates().percent()).isGreaterThanOrEqualTo(98);
        assertThat(report.languages().percent()).isGreaterThanOrEqualTo(98);
        assertThat(report.types().percent()).isGreaterThanOrEqualTo(90);
    }
}
