using MonoUi.Common.Yaml;
using MonoUi.Controllers.Modules;

namespace MonoUi.Wiring;

/// <summary>Reads the <c>glass</c> of a module file.</summary>
internal static class GlassReader
{
    private const double Shortest = 0.01;
    private const double Longest = 100;

    public static Glass Read(YamlNode node, LcdModule start)
    {
        var fields = node.AsFields(
            "glass",
            ["tint|color|colour", "yellow-rows", "dot", "pitch", "cell-pitch", "margin", "contrast-ratio", "rise", "fall"]);
        var usual = start.Glass;
        var (dot, pitch) = (ReadLength(fields["dot"], Shortest), ReadLength(fields["pitch"], Shortest));

        // One of the two scales the other, and the cells, so that the glass keeps its proportions.
        pitch ??= dot is { } given ? Scaled(usual.DotPitch, given, usual.Dot) : usual.DotPitch;
        dot ??= Scaled(usual.Dot, pitch.Value, usual.DotPitch);
        if (dot.Value.Width > pitch.Value.Width || dot.Value.Height > pitch.Value.Height)
        {
            throw (fields["dot"] ?? node).Error("A dot cannot be larger than the pitch from one dot to the next.");
        }

        var glass = usual with
        {
            Tint = fields["tint"]?.AsEnum("tint", ("blue", GlassTint.BlueNegative)) ?? usual.Tint,
            Dot = dot.Value,
            DotPitch = pitch.Value,
            CellPitch = ReadLength(fields["cell-pitch"], Shortest)
                ?? (usual.CellPitch is { } cell ? Scaled(cell, pitch.Value, usual.DotPitch) : null),
            Margin = ReadLength(fields["margin"], least: 0) ?? usual.Margin,
            ContrastRatio = fields["contrast-ratio"]?.AsDouble(1.1, 1e6) ?? usual.ContrastRatio,
            RiseTime = fields["rise"]?.AsDuration() ?? usual.RiseTime,
            FallTime = fields["fall"]?.AsDuration() ?? usual.FallTime,
            YellowRows = fields["yellow-rows"]?.AsInt(minimum: 0) ?? usual.YellowRows,
        };
        if (glass.IsEmissive != usual.IsEmissive)
        {
            var tints = usual.IsEmissive ? "oled-white, oled-blue or oled-yellow" : "yellow-green, blue-negative or white";
            throw fields.Required("tint").Expected($"{tints} for the {start.Controller.Name}");
        }

        return glass.IsEmissive || glass.YellowRows == 0
            ? glass
            : throw fields.Required("yellow-rows").Error("Only an OLED has yellow rows.");
    }

    private static Millimeters Scaled(Millimeters length, Millimeters to, Millimeters from) => to == from
        ? length
        : new(length.Width * to.Width / from.Width, length.Height * to.Height / from.Height);

    /// <summary>Reads <c>0.48</c>, <c>0.39 x 0.55 mm</c> or <c>[0.39, 0.55]</c>.</summary>
    private static Millimeters? ReadLength(YamlNode? node, double least)
    {
        if (node is null)
        {
            return null;
        }

        var sides = node is YamlList ? node.AsList().Select(side => side.AsText()) : node.AsText().Split('x', 'X', '×', '*');
        List<double?> lengths =
        [
            .. sides.Select(side => side.Replace("mm", "", StringComparison.OrdinalIgnoreCase))
                .Select(side => new YamlScalar(node.Location, side, isQuoted: false).ToDouble()),
        ];
        return lengths.Count is 1 or 2 && lengths.TrueForAll(length => length >= least && length <= Longest)
            ? new(lengths[0]!.Value, lengths[^1]!.Value)
            : throw node.Expected(
                FormattableString.Invariant($"millimetres from {least} to {Longest}"), "Write them as in 0.48 or 0.39x0.55.");
    }
}
