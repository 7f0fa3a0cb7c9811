mod beam_stability;
mod column_stability;
mod limits;
mod service;
mod size;
