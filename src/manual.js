// The manual's links are relative to its Markdown files. This leads them to rustdoc's pages, and to
// the files of the checkout or of docs.rs.
{
  const { checkout, version, folder } = document.currentScript.dataset;
  const page = document.currentScript.parentElement;
  const manual = folder ? "../" : "";
  const isOnDocsRs = location.hostname === "docs.rs";
  const files = isOnDocsRs
    ? `/crate/eg-segment-lcd/${version}/source`
    : encodeURI(`file:///${checkout.replaceAll("\\", "/").replace(/^\//, "")}`);

  const newTarget = (link) => {
    if (link.startsWith("#") || link.includes(":")) return link;
    const { pathname, hash } = new URL(link, `file:///${folder}`);
    const name = pathname.match(/^\/docs\/(\w+)\.md$/)?.[1];
    if (name) return `${manual}${name}/index.html${hash}`;
    return pathname === "/README.md" ? `${manual}index.html${hash}` : files + pathname;
  };

  for (const link of page.querySelectorAll("a[href]")) {
    link.setAttribute("href", newTarget(link.getAttribute("href")));
  }
  for (const picture of page.querySelectorAll("img")) {
    // docs.rs serves no pictures from a package.
    if (isOnDocsRs) picture.replaceWith(`(Picture in the package: ${picture.alt}.)`);
    else picture.setAttribute("src", newTarget(picture.getAttribute("src")));
  }
}
