//! Importing pin tables as they are published. All the tables here were written for these tests.

mod accounting;
mod axes;
mod bytes;
mod elements;
mod formats;
mod labels;
mod layouts;
mod lists;
mod marks;
mod pasted;
mod refusals;
mod robustness;
mod starbursts;
mod support;
mod templates;
mod workbooks;
