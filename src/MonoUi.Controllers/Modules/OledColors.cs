namespace MonoUi.Controllers.Modules;

/// <summary>The option <c>color</c> of an OLED. It changes only pictures of the module.</summary>
internal static class OledColors
{
    private const int BandRows = 16;

    private static readonly (string Name, GlassTint Tint, int YellowRows)[] All =
    [
        ("white", GlassTint.OledWhite, 0),
        ("blue", GlassTint.OledBlue, 0),
        ("yellow", GlassTint.OledYellow, 0),
        ("yellow-blue", GlassTint.OledBlue, BandRows),
    ];

    public static ModuleOption OptionOf(Glass glass) => new(
        "color",
        glass.YellowRows > 0 ? All[^1].Name : All.First(color => color.Tint == glass.Tint).Name,
        [.. All.Select(color => color.Name)],
        "The colour of the dots in pictures.");

    public static Glass? Apply(Glass glass, string name) =>
        All.Where(color => color.Name == name).Select(color => glass with { Tint = color.Tint, YellowRows = color.YellowRows })
            .FirstOrDefault();
}
