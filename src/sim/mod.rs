//! Emulated chips and pictures of the glass, for the host.
