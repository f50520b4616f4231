//! Random specs, random inputs, and the comparisons that the property tests and the fuzz targets
//! share. None of it uses the generator's code.

pub mod agree;
pub mod grammar;
pub mod inputs;
pub mod invent;
pub mod invent_context;
pub mod invent_modes;
pub mod invent_pattern;
pub mod observe;
pub mod pattern;
pub mod print;
pub mod print_pattern;
pub mod random;
pub mod steer;
