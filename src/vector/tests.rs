//! Each kernel against its twin.
