//! TOML values that know their key and line.

use std::ops::RangeInclusive;

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use crate::file::{
    problem::{Place, Result, quoted, suggest},
    text,
};

/// A panel file's text, for finding lines.
pub(in crate::file) struct Source<'a> {
    pub(in crate::file) file: Place,
    text: &'a str,
    line_ends: Vec<usize>,
}

impl<'a> Source<'a> {
    pub(in crate::file) fn new(file: Place, text: &'a str) -> Self {
        let line_ends = text.match_indices('\n').map(|(offset, _)| offset).collect();
        Self {
            file,
            text,
            line_ends,
        }
    }

    fn line(&self, offset: usize) -> usize {
        self.line_ends.partition_point(|&end| end < offset) + 1
    }

    pub(in crate::file) fn parse(&self) -> Result<DeTable<'a>> {
        DeTable::parse(self.text).map(Spanned::into_inner).map_err(|error| {
            let line = error.span().map_or(1, |span| self.line(span.start));
            let text = quoted(self.text.lines().nth(line - 1).unwrap_or("").trim());
            self.file.at(line).problem(format!(
                "{} in {text}; a panel file is TOML, with each key once and text between straight quotes",
                error.message().trim().replace('\n', ", ")
            ))
        })
    }
}

/// The keys of a TOML table, in the order they were written.
pub(in crate::file) struct Section<'a> {
    pub(in crate::file) entries: Vec<Value<'a>>,
}

/// A value with its key, which is in canonical form.
#[derive(Clone)]
pub(crate) struct Value<'a> {
    pub(in crate::file) key: String,
    pub(in crate::file) place: Place,
    /// The key as it was written.
    pub(in crate::file) written: &'a str,
    value: &'a Spanned<DeValue<'a>>,
    source: &'a Source<'a>,
}

impl<'a> Section<'a> {
    pub(in crate::file) fn new(table: &'a DeTable<'a>, source: &'a Source<'a>) -> Self {
        let mut entries: Vec<_> = table.iter().collect();
        entries.sort_by_key(|(key, _)| key.span().start);
        let entries = entries.into_iter().map(|(key, value)| Value {
            key: text::canonical(key.get_ref()),
            place: source.file.at(source.line(key.span().start)),
            written: key.get_ref(),
            value,
            source,
        });
        Self {
            entries: entries.collect(),
        }
    }

    /// Refuses two keys that differ only by case.
    pub(in crate::file) fn distinct(self) -> Result<Self> {
        let mut seen = std::collections::BTreeSet::new();
        match self.entries.iter().find(|entry| !seen.insert(&entry.key)) {
            Some(entry) => entry.place.fail(format!(
                "{} is there twice, since case does not matter; remove one",
                quoted(&entry.key)
            )),
            None => Ok(self),
        }
    }

    /// The value of each of `known`. Any other key is an error.
    pub(in crate::file) fn only<const N: usize>(
        self,
        known: [&str; N],
    ) -> Result<[Option<Value<'a>>; N]> {
        let mut values = [const { None }; N];
        for entry in self.distinct()?.entries {
            let Some(index) = known.iter().position(|&key| key == entry.key) else {
                return entry.place.fail(format!(
                    "{} is not a key here; {}",
                    quoted(&entry.key),
                    suggest(&entry.key, known)
                ));
            };
            values[index] = Some(entry);
        }
        Ok(values)
    }
}

impl<'a> Value<'a> {
    pub(in crate::file) fn wrong<T>(&self, wanted: &str) -> Result<T> {
        let written = self.source.text.get(self.value.span()).unwrap_or("");
        let written = quoted(written.lines().next().unwrap_or(""));
        self.place.fail(format!(
            "{} must be {wanted}, not {written}",
            quoted(&self.key)
        ))
    }

    pub(in crate::file) fn section(&self) -> Result<Section<'a>> {
        match self.value.get_ref() {
            DeValue::Table(table) => Ok(Section::new(table, self.source)),
            _ => self.wrong("a `[section]` of keys"),
        }
    }

    pub(in crate::file) fn text(&self) -> Result<&'a str> {
        self.value
            .get_ref()
            .as_str()
            .map_or_else(|| self.wrong("text in quotes"), Ok)
    }

    /// Text that names something, in canonical form.
    pub(in crate::file) fn name(&self) -> Result<String> {
        self.text().map(text::canonical)
    }

    pub(in crate::file) fn flag(&self) -> Result<bool> {
        self.value
            .get_ref()
            .as_bool()
            .map_or_else(|| self.wrong("`true` or `false`"), Ok)
    }

    /// Reads a whole number. It may also be written as `9.0`, `"9"` or `"SEG9"`.
    pub(in crate::file) fn number<T: TryFrom<i64>>(&self, range: RangeInclusive<i64>) -> Result<T> {
        let number = match self.value.get_ref() {
            DeValue::Integer(integer) => {
                i64::from_str_radix(integer.as_str(), integer.radix()).ok()
            }
            DeValue::Float(float) => text::whole_number(float.as_str()).map(i64::from),
            DeValue::String(text) => {
                text::whole_number(text::canonical(text).trim_start_matches("seg")).map(i64::from)
            }
            _ => None,
        };
        let number = number
            .filter(|number| range.contains(number))
            .and_then(|number| number.try_into().ok());
        let (least, most) = range.into_inner();
        let wrong = || self.wrong(&format!("a whole number from {least} to {most}"));
        number.map_or_else(wrong, Ok)
    }

    pub(in crate::file) fn list(&self) -> Result<Vec<Self>> {
        let item = |value: &'a Spanned<DeValue<'a>>| {
            let place = self.source.file.at(self.source.line(value.span().start));
            Self {
                value,
                place,
                ..self.clone()
            }
        };
        match self.value.get_ref().as_array() {
            Some(items) if !items.is_empty() => Ok(items.iter().map(item).collect()),
            _ => self.wrong("a list of one or more items in `[ ]`"),
        }
    }

    /// Gives the file and line for each line of a multi-line text.
    pub(in crate::file) fn line_places(&self) -> impl Fn(usize) -> Place + use<> {
        let span = self.value.span();
        // TOML drops a line break that follows the opening quotes.
        let opens_line = self.source.text.as_bytes().get(span.start + 3) == Some(&b'\n');
        let (first, last) = (
            self.source.line(span.start) + usize::from(opens_line),
            self.source.line(span.end),
        );
        let file = self.source.file.clone();
        move |line| file.at((first + line).min(last))
    }
}

/// The entries of a section. A missing section has none.
pub(in crate::file) fn entries<'a>(section: &Option<Value<'a>>) -> Result<Vec<Value<'a>>> {
    section.as_ref().map_or(Ok(Vec::new()), |value| {
        Ok(value.section()?.distinct()?.entries)
    })
}
