const fs = require("node:fs");
const path = require("node:path");
const { nativeRequire, root } = require("../support/babel.js");
const { manual, readmes, readPage } = require("./pages.js");

const prose = (page) => readPage(page).replace(/^( *)```[^]*?^\1```$/gm, "");
const anchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
const anchorsOf = (page) => [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchor(heading));

test.each([...manual, ...readmes])("the links of %s lead somewhere", (page) => {
  const links = [
    ...prose(page)
      .replace(/`[^`]*`/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ];
  const broken = links.filter(([, file, fragment]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    return !fs.existsSync(path.join(root, target)) || (fragment && !anchorsOf(target).includes(fragment));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(manual.slice(1).filter((page) => !readPage("README.md").includes(`(${page})`))).toEqual([]);
});

test("the page of errors is what `node scripts/errors-page.js` writes", () => {
  expect(readPage("docs/errors.md")).toBe(nativeRequire("./scripts/errors-page.js").errorsPage());
});

test("the page of options has every option", () => {
  const { OPTION_NAMES } = nativeRequire("@demerara/lowering");
  expect(OPTION_NAMES.filter((name) => !readPage("docs/options.md").includes(`\`${name}\``))).toEqual([]);
});
