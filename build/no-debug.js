// Stands in for the `debug` package in the page, where quickhull3d would bring it along only to log nothing.
export default () => () => {};
