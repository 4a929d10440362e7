//! Blocks in, plain text for a terminal out.

use super::{grammar, table};
use crate::error::Result;
use crate::page::{Block, Text, Tree};
use crate::spelling::columns;

pub fn blocks<'a>(blocks: impl IntoIterator<Item = &'a Block>) -> Result<String> {
    blocks.into_iter().map(block).collect()
}

fn block(block: &Block) -> Result<String> {
    Ok(match block {
        Block::Line(text) => format!("{text}\n"),
        Block::Paragraph(lines) => format!("{lines}\n"),
        Block::Table { header, rows } => {
            let all = Some(header).filter(|header| !header.is_empty()).into_iter().chain(rows);
            columns(
                &all.map(|row| row.iter().map(Text::to_string).collect()).collect::<Vec<Vec<_>>>(),
            )
        }
        Block::Machine(machine) => table::write(machine)?,
        Block::Grammar(rules) => grammar::context_free(rules),
        Block::Tree(own) => tree(own),
        Block::Gap => "\n".to_owned(),
    })
}

pub fn tree(tree: &Tree) -> String {
    let parents = tree.parents();
    let mut last_child = vec![0; parents.len()];
    parents
        .iter()
        .enumerate()
        .for_each(|(node, parent)| parent.iter().for_each(|&own| last_child[own] = node));
    let (mut text, mut trunks) = (String::new(), Vec::new());
    for (node, ((depth, label), parent)) in tree.0.iter().zip(parents).enumerate() {
        let (branch, trunk) = match parent {
            None => ("", ""),
            Some(parent) if last_child[parent] == node => ("└─ ", "   "),
            Some(_) => ("├─ ", "│  "),
        };
        trunks.truncate(*depth);
        text += &format!("{}{branch}{label}\n", trunks.concat());
        trunks.push(trunk);
    }
    text
}
