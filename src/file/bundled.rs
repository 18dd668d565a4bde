//! The files that the modules in [`panels`](crate::panels) are generated from.

macro_rules! files {
    ($($name:literal)*) => {
        &[$(($name, include_str!(concat!("../panels/", $name, ".toml")))),*]
    };
}

pub(super) const PANELS: &[(&str, &str)] = files!(
    "clock" "dm8ba10" "dot_matrix" "gt3b" "lktmzl02" "pdc6x1" "sc_hc20" "sonoff_elite" "thermostat"
    "vk0192_meter" "water_meter"
);
