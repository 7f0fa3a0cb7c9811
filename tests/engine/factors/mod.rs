mod beam_stability;
mod column_stability;
mod service;
mod size;
