using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Imaging;
using MonoUi.Screens.Building;
using MonoUi.Widgets;

namespace MonoUi.Screens.Kinds;

/// <summary>Widgets that only dots can show, with a text for character panels.</summary>
internal static class PictureKinds
{
    private static readonly string[] ArrayKeys = ["array", "layout", "size"];

    public static Kind<Widget>[] All { get; } =
    [
        new(
            "image|picture",
            "A picture from a file.",
            [
                new("file", FieldType.Name, "A PNG, BMP, GIF, JPEG, PBM, PGM or XBM file, or a C array."),
                new("array", FieldType.Name, "Which C array of the file to read."),
                new("layout", FieldType.OneOf("rows", "rows-lsb", "pages", "pages-msb"), "How a C array's bytes hold the dots."),
                new("size", FieldType.Text, "The size of a C array's picture, such as 84x48."),
                new("fit", FieldType.Choice<ImageFit>(), "How it is scaled."),
                new("dither", FieldType.Choice<Dither>(), "How its tones become shades."),
                new("invert", FieldType.Switch, "Whether light pixels drive dots."),
                CommonFields.Substitute,
            ],
            BuildImage),
        new(
            "qr-code|qr",
            "A QR code.",
            [new("text", FieldType.Text, "What it holds. A character panel shows this text.")],
            spec => new QrCode(spec.RequiredTemplate("text"))),
        new(
            "canvas|drawing",
            "Shapes whose coordinates may follow values.",
            [new("shapes", FieldType.ListOf(FieldType.Reference("shape")), "Painted in order."), CommonFields.Substitute],
            BuildDrawing),
    ];

    private static Picture BuildImage(Spec spec)
    {
        var array = ArrayKeys.Aggregate(
            new ArrayOptions(),
            (given, key) => spec[key] is { } node ? node.Locate(() => given.WithOption(key, node.AsText())) : given);
        var image = spec.Scope.Assets.Load(
            spec.Required("file"),
            path => array == new ArrayOptions() ? ImageFile.Load(path) : ImageFile.LoadArray(path, array),
            variant: array);
        var options = new ImageOptions
        {
            Fit = spec.Choice<ImageFit>("fit") ?? default,
            Dither = spec.Choice<Dither>("dither") ?? default,
            Invert = spec.Switch("invert") ?? false,
        };
        return new Picture(Render) { Text = spec.Text("text") ?? "" };

        Bitmap Render(Size room, Panel panel) =>
            image.ToBitmap(options with { Size = room, Depth = panel.Depth, DotAspect = panel.DotAspect });
    }

    private static Drawing BuildDrawing(Spec spec)
    {
        Shape[] shapes = [.. spec.List("shapes").Select(node => ShapeFamily.Shapes.Build(node, spec.Scope))];
        return new Drawing(Paint, [.. shapes.SelectMany(shape => shape.Values).Distinct()])
        {
            Text = spec.Template("text") ?? "",
        };

        void Paint(Canvas canvas)
        {
            foreach (var shape in shapes)
            {
                shape.Paint(canvas);
            }
        }
    }
}
