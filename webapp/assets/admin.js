// Conveniences for the admin pages, all of which work without them.
"use strict";

const CONTROLS = "a[href], button";

/** What tells one link or button from the others, across a refresh. */
function identity(control) {
  return control.getAttribute("href") ?? control.form?.getAttribute("action");
}

function replace(region, fresh) {
  const focused = region.contains(document.activeElement) ? identity(document.activeElement) : null;
  region.replaceWith(fresh);
  if (focused) {
    [...fresh.querySelectorAll(CONTROLS)].find((control) => identity(control) === focused)?.focus({ preventScroll: true });
  }
}

/** Says why the page is no longer current, or with null that it is again. */
function explainStale(reason) {
  document.querySelectorAll("[data-stale]").forEach((notice) => (notice.hidden = notice.dataset.stale !== reason));
}

/** Keeps each element with data-live current. The attribute gives the seconds until the next look. */
function keepLive() {
  const regions = [...document.querySelectorAll("[data-live]")];
  // A page that answered a form, or was costly to make, is not asked for again.
  if (regions.every((region) => region.id === "source-heading")) {
    return;
  }
  setTimeout(async () => {
    try {
      if (!document.hidden && document.getSelection().isCollapsed) {
        const response = await fetch(location.href, { redirect: "manual" });
        explainStale(response.ok ? null : response.type === "opaqueredirect" ? "signed-out" : response.status === 404 ? "gone" : "away");
        const page = new DOMParser().parseFromString(await response.text(), "text/html");
        for (const region of regions) {
          const fresh = page.getElementById(region.id);
          if (fresh && !fresh.isEqualNode(region)) {
            replace(region, fresh);
          }
        }
      }
    } catch {
      explainStale("away");
    }
    keepLive();
  }, 1000 * Math.min(...regions.map((region) => Number(region.dataset.live))));
}

/** Puts a schedule into words as it is chosen or typed. */
function explainSchedule(fields) {
  const value = (name) => fields.querySelector(`[name=${name}]`).value;
  const showCustom = () => (fields.querySelector("[data-custom]").hidden = value("preset") !== "");
  let latest = 0;
  const update = () => {
    showCustom();
    const turn = ++latest;
    setTimeout(async () => {
      if (turn === latest) {
        const query = new URLSearchParams(["preset", "schedule", "timezone"].map((name) => [name, value(name)]));
        const words = await (await fetch(`${fields.dataset.schedule}?${query}`, { redirect: "error" })).text();
        if (turn === latest) {
          fields.querySelector("[data-words]").replaceChildren(...new DOMParser().parseFromString(words, "text/html").body.children);
        }
      }
    }, 250);
  };
  showCustom();
  fields.addEventListener("input", update);
  fields.querySelector("select").addEventListener("change", update);
}

/** Shows only the fields that a rule's kind uses. */
function fitRule(row) {
  const kind = row.querySelector("[name=kind]");
  const fit = () => {
    row.querySelector("[name=value]").hidden = kind.value === "DROP";
    row.querySelector("[name=replacement]").hidden = kind.value !== "MAP";
  };
  fit();
  kind.addEventListener("change", fit);
}

function offerMoreRules(button) {
  button.hidden = false;
  button.addEventListener("click", () => {
    const last = [...document.querySelectorAll(".rule")].at(-1);
    const row = last.cloneNode(true);
    row.querySelectorAll("input, [name=property]").forEach((field) => (field.value = ""));
    last.after(row);
    fitRule(row);
    row.querySelector("select").focus();
  });
}

keepLive();
document.querySelectorAll("[data-schedule]").forEach(explainSchedule);
document.querySelectorAll(".rule").forEach(fitRule);
document.querySelectorAll("[data-add-rule]").forEach(offerMoreRules);
