// Guards for the forms of every page, all of which work without them.
"use strict";

// The answer to a form stands in the history as the page that the form was on, so Back and Reload send nothing again.
if (document.currentScript.dataset.here) {
  history.replaceState(null, "", document.currentScript.dataset.here);
}

function releaseForms() {
  document.querySelectorAll("form[aria-busy]").forEach((form) => (form.ariaBusy = null));
}

// A second click would discard the first answer, which may hold a session's cookie or a token that is shown once.
addEventListener("submit", (event) => {
  const form = event.target;
  if (form.ariaBusy === "true") {
    event.preventDefault();
  } else if (form.method === "post") {
    form.ariaBusy = "true";
    // Not every browser tells a page that its loading was stopped.
    setTimeout(releaseForms, 30_000);
  }
});
addEventListener("pageshow", releaseForms);
addEventListener("keydown", (event) => event.key === "Escape" && releaseForms());
