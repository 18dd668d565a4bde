//! Nobody has changed the fixtures.

use std::{fs, path::Path};

use crc32fast::Hasher;

use crate::{FIRST, SECOND, fixtures};

/// Adds the name and the bytes of everything under `folder`, in order of name.
fn add(folder: &Path, checksum: &mut Hasher) {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name()).collect();
    // A file manager may leave hidden files of its own.
    names.retain(|name| !name.as_encoded_bytes().starts_with(b"."));
    names.sort();
    for name in names {
        checksum.update(name.as_encoded_bytes());
        match folder.join(name) {
            path if path.is_dir() => add(&path, checksum),
            path => checksum.update(&fs::read(path).unwrap()),
        }
    }
}

#[test]
fn no_fixture_was_edited_added_or_removed() {
    for (release, as_released) in [(FIRST, 1_343_455_679), (SECOND, 3_817_518_329)] {
        let mut checksum = Hasher::new();
        add(&fixtures(release), &mut checksum);
        assert_eq!(
            checksum.finalize(),
            as_released,
            "the files in tests/released/{release} stand for those of users, and must never change; \
             restore them with git, and fix the crate instead"
        );
    }
}
