//! A benchmark's output in, the Markdown tables in it out.

pub struct Table<'a> {
    /// The last heading above it, which other tables may share.
    pub title: &'a str,
    pub header: Vec<&'a str>,
    /// Each is as long as the header.
    pub rows: Vec<Vec<&'a str>>,
}

pub fn tables(text: &str) -> Vec<Table<'_>> {
    let (mut tables, mut title) = (Vec::new(), "");
    let mut lines = text.lines().peekable();
    while let Some(line) = lines.next() {
        if let Some(heading) = line.strip_prefix("### ") {
            title = heading;
        } else if line.starts_with("| ") && lines.next_if(|rule| rule.starts_with("|-")).is_some() {
            let header = cells(line);
            let rows = std::iter::from_fn(|| lines.next_if(|line| line.starts_with("| ")));
            let rows = rows.map(cells).filter(|row| row.len() == header.len()).collect();
            tables.push(Table { title, header, rows });
        }
    }
    tables
}

/// A bar within a cell has a backslash before it, and one between cells has a space.
fn cells(line: &str) -> Vec<&str> {
    line[1..].split_terminator(" |").map(str::trim).collect()
}

pub fn number(cell: &str) -> Option<f64> {
    cell.trim_end_matches(['×', '%']).parse().ok()
}

impl Table<'_> {
    /// How many columns name a row: the first, and those after it that hold no number.
    pub fn labels(&self) -> usize {
        let has_number =
            |&column: &usize| self.rows.iter().any(|row| number(row[column]).is_some());
        (1..self.header.len()).find(has_number).unwrap_or(self.header.len())
    }
}
