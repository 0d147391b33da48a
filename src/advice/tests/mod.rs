mod behaviour;
mod completeness;
mod geometry;
mod plant_data;
mod properties;
mod readings;
mod registries;
mod unknown_inputs;
