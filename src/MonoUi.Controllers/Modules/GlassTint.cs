namespace MonoUi.Controllers.Modules;

/// <summary>A kind of glass with its backlight.</summary>
public enum GlassTint
{
    /// <summary>Positive STN: dark dots on yellow-green.</summary>
    YellowGreen,

    /// <summary>Negative STN: bright dots on blue.</summary>
    BlueNegative,

    /// <summary>Positive FSTN: dark dots on white.</summary>
    White,

    /// <summary>An OLED: white dots on black.</summary>
    OledWhite,

    /// <summary>An OLED: sky-blue dots on black.</summary>
    OledBlue,

    /// <summary>An OLED: yellow dots on black.</summary>
    OledYellow,
}
