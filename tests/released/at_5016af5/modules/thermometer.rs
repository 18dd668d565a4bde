//! Thermometer, on the HT1621.

// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// Thermometer: give it to `SegmentLcd::new`.
    pub struct Thermometer {
        name: "Thermometer",
        chip: eg_segment_lcd::chip::Ht1621,
        artwork: Thermometer::artwork(),
    }

    /// Digits 1 to 3.
    pub const MAIN: Field = Field::new(&[
        digit![B / C(0, 0)],
        digit![A(1, 0), B(1, 1), C(1, 2), D(1, 3), E(2, 0), F(2, 1), G(2, 2), POINT(2, 3)],
        digit![A(3, 0), B(3, 1), C(3, 2), D(3, 3), E(4, 0), F(4, 1), G(4, 2)],
    ])
    .minus(MINUS);

    /// A bar of 3 steps.
    pub const BATTERY: Bar = bar![S1, S2, S3];

    /// The frame icon.
    pub const FRAME: Icon = Icon::new(&[at(5, 0)]);

    /// The max icon.
    pub const MAX: Icon = Icon::new(&[at(0, 3)]);

    /// The minus icon.
    pub const MINUS: Icon = Icon::new(&[at(0, 1)]);

    /// The s1 icon.
    pub const S1: Icon = Icon::new(&[at(5, 1)]);

    /// The s2 icon.
    pub const S2: Icon = Icon::new(&[at(5, 2)]);

    /// The s3 icon.
    pub const S3: Icon = Icon::new(&[at(5, 3)]);

    /// The °c icon.
    pub const DEG_C: Icon = Icon::new(&[at(0, 2)]),
        name = "°c";
}

impl Thermometer {
    /// The drawing for the preview. Firmware does not link it.
    const fn artwork() -> &'static str {
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 68 40"><defs><path id="across" d="M1.3 0l1.1-1.1h5.2l1.1 1.1-1.1 1.1H2.4z"></path>
<path id="down" d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
<g><g></g>
<g x="8"></g>
<g x="8" y="9"></g>
<g y="18"></g>
<g y="9"></g>
<g></g>
<g y="9"></g>
</g>
</defs>
<rect width="68" height="40" rx="5" fill="#2f5d62"></rect>
<circle cx="29" cy="36" r="1.6" fill="#f2a65a"></circle>
<circle cx="39" cy="36" r="1.6" fill="#dfeeea"></circle>
<rect x="4" y="4" width="60" height="28" rx="2" fill="#ddd"></rect>
<path d="M48.5 8v20" stroke="black" stroke-width="0.2"></path>
<g transform="translate(10 9) skewX(-6)"><g id="segment-lcd-0" data-seg="0" data-com="1" data-part="minus"><g transform="translate(-3 9) scale(0.7 1)"><path d="M1.3 0l1.1-1.1h5.2l1.1 1.1-1.1 1.1H2.4z"></path>
</g>
</g>
<g id="segment-lcd-1" data-seg="0" data-com="0"><g><g x="5"><svg x="5" y="0" overflow="visible"><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</svg></g>
<g x="5" y="9"><svg x="5" y="9" overflow="visible"><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</svg></g>
</g>
</g>
<g x="10"><svg x="10" y="0" overflow="visible"><g><g id="segment-lcd-2" data-seg="1" data-com="0" data-part="A"><g><path d="M1.3 0l1.1-1.1h5.2l1.1 1.1-1.1 1.1H2.4z"></path>
</g>
</g>
<g id="segment-lcd-3" data-seg="1" data-com="1" data-part="B"><g x="8"><svg x="8" y="0" overflow="visible"><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</svg></g>
</g>
<g id="segment-lcd-4" data-seg="1" data-com="2" data-part="C"><g x="8" y="9"><svg x="8" y="9" overflow="visible"><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</svg></g>
</g>
<g id="segment-lcd-5" data-seg="1" data-com="3" data-part="D"><g y="18"><svg x="0" y="18" overflow="visible"><path d="M1.3 0l1.1-1.1h5.2l1.1 1.1-1.1 1.1H2.4z"></path>
</svg></g>
</g>
<g id="segment-lcd-6" data-seg="2" data-com="0" data-part="E"><g y="9"><svg x="0" y="9" overflow="visible"><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</svg></g>
</g>
<g id="segment-lcd-7" data-seg="2" data-com="1" data-part="F"><g><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</g>
</g>
<g id="segment-lcd-8" data-seg="2" data-com="2" data-part="G"><g y="9"><svg x="0" y="9" overflow="visible"><path d="M1.3 0l1.1-1.1h5.2l1.1 1.1-1.1 1.1H2.4z"></path>
</svg></g>
</g>
</g>
</svg></g>
<g id="segment-lcd-9" data-seg="2" data-com="3" data-part="POINT"><circle cx="22.5" cy="18" r="1.1"></circle>
</g>
<g x="25"><svg x="25" y="0" overflow="visible"><g><g id="segment-lcd-10" data-seg="3" data-com="0" data-part="A"><g><path d="M1.3 0l1.1-1.1h5.2l1.1 1.1-1.1 1.1H2.4z"></path>
</g>
</g>
<g id="segment-lcd-11" data-seg="3" data-com="1" data-part="B"><g x="8"><svg x="8" y="0" overflow="visible"><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</svg></g>
</g>
<g id="segment-lcd-12" data-seg="3" data-com="2" data-part="C"><g x="8" y="9"><svg x="8" y="9" overflow="visible"><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</svg></g>
</g>
<g id="segment-lcd-13" data-seg="3" data-com="3" data-part="D"><g y="18"><svg x="0" y="18" overflow="visible"><path d="M1.3 0l1.1-1.1h5.2l1.1 1.1-1.1 1.1H2.4z"></path>
</svg></g>
</g>
<g id="segment-lcd-14" data-seg="4" data-com="0" data-part="E"><g y="9"><svg x="0" y="9" overflow="visible"><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</svg></g>
</g>
<g id="segment-lcd-15" data-seg="4" data-com="1" data-part="F"><g><path d="M1 .3l1.1 1.1v6.2l-1.1 1.1-1.1-1.1V1.4z"></path>
</g>
</g>
<g id="segment-lcd-16" data-seg="4" data-com="2" data-part="G"><g y="9"><svg x="0" y="9" overflow="visible"><path d="M1.3 0l1.1-1.1h5.2l1.1 1.1-1.1 1.1H2.4z"></path>
</svg></g>
</g>
</g>
</svg></g>
</g>
<g id="segment-lcd-17" data-seg="0" data-com="2" data-part="°c"><g style="fill:none;stroke:black;stroke-width:0.6;stroke-linecap:round;"><circle cx="52.5" cy="9.2" r="0.9"></circle>
<path d="M59.5 9.2a2.8 2.8 0 1 0 0 4"></path>
</g>
</g>
<g id="segment-lcd-18" data-seg="0" data-com="3" data-part="max"><g><rect x="51" y="16.5" width="10.4" height="4.4" rx="0.8"></rect>
<path d="M52.2 20v-2.6l1.2 1.8 1.2-1.8V20M55.4 20l1.1-2.6 1.1 2.6m-1.8-.8h1.4M58.3 17.4l1.9 2.6m0-2.6l-1.9 2.6" fill="none" stroke="white" stroke-width="0.45" stroke-linejoin="round"></path>
</g>
</g>
<g id="segment-lcd-19" data-seg="5" data-com="0" data-part="frame"><path id="frame" d="M51.3 23.8h8.8v4h-8.8zM60.9 25.2v1.2" style="fill:none;stroke:black;stroke-width:0.6;stroke-linecap:round;"></path>
</g>
<g id="segment-lcd-20" data-seg="5" data-com="1" data-part="s1"><rect id="S1" x="52.1" y="24.6" width="2.1" height="2.4"></rect>
</g>
<g id="segment-lcd-21" data-seg="5" data-com="2" data-part="s2"><rect id="S2" x="54.65" y="24.6" width="2.1" height="2.4"></rect>
</g>
<g id="segment-lcd-22" data-seg="5" data-com="3"><rect x="57.2" y="24.6" width="2.1" height="2.4"></rect>
</g>
</svg>
"##
    }
}
