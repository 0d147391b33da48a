mod behaviour;
mod completeness;
mod geometry;
mod properties;
mod readings;
mod registries;
mod unknown_inputs;
