//! What users call. These types know a pattern's type, and hand its program to the strategies.

#[cfg(feature = "runtime")]
pub(crate) mod built;
pub(crate) mod captures;
pub(crate) mod chunked;
pub mod compat;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod compiled;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod definition;
#[cfg(feature = "__direct")]
#[allow(missing_docs, reason = "only the project's own tools see these items")]
pub mod direct;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod erased;
pub(crate) mod found;
pub(crate) mod haystack;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod held;
pub(crate) mod iter;
pub(crate) mod language;
pub mod lexer;
pub(crate) mod matcher;
pub(crate) mod parse;
pub(crate) mod regex;
pub(crate) mod registers;
pub(crate) mod replace;
pub(crate) mod searcher;
pub(crate) mod set;
pub(crate) mod stack;
pub(crate) mod stream;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod value;
