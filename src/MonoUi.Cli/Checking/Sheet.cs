using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Emulation;
using MonoUi.Graphics;
using MonoUi.Imaging;
using MonoUi.Text;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;
using Point = SixLabors.ImageSharp.Point;

namespace MonoUi.Cli.Checking;

/// <summary>Pictures of modules in rows, each over its caption. A repeated picture is left out.</summary>
internal sealed class Sheet : IDisposable
{
    private const int MostPictures = 1000;
    private const int WidthPixels = 1760;
    private const int GapPixels = 20;
    private const int GlassScale = 3;
    private const int CaptionScale = 2;
    private const int CaptionLines = 2;

    private readonly List<(Image<Rgb24> Image, Point Place)> _parts = [];
    private readonly HashSet<string> _seen = [];
    private LcdModule? _module;
    private Point _next;
    private int _bottom;

    public void Add(EmulatedModule lcd, string caption)
    {
        if (lcd.Module != _module)
        {
            _module = lcd.Module;
            _seen.Clear();
            Place(Caption($"{_module}", Fonts.Bold, WidthPixels / 2), startsRow: true);
            _next.X = WidthPixels;
        }

        if (!_seen.Add(lcd.CaptureGlass().ToTextArt()))
        {
            return;
        }

        if (_parts.Count > MostPictures)
        {
            throw new InvalidInputException($"The sheet is over the limit of {MostPictures} pictures. Choose fewer modules.");
        }

        using var glass = Load(stream => lcd.SavePng(stream, new PictureOptions { Scale = GlassScale }));
        glass.Mutate(picture => picture.Rotate((RotateMode)((360 - (int)lcd.Module.Rotation) % 360)));
        using var text = Caption(caption, Fonts.Text, glass.Width);
        var tile = new Image<Rgb24>(glass.Width, glass.Height + text.Height, Color.White);
        tile.Mutate(picture => picture.DrawImage(glass, 1).DrawImage(text, new Point(0, glass.Height), 1));
        Place(tile, startsRow: _next.X + tile.Width + GapPixels > WidthPixels);
    }

    public void SavePng(Stream stream)
    {
        var width = _parts.Max(part => part.Place.X + part.Image.Width);
        using var sheet = new Image<Rgb24>(width + GapPixels, _bottom + GapPixels, Color.White);
        _parts.ForEach(part => sheet.Mutate(picture => picture.DrawImage(part.Image, part.Place, 1)));
        sheet.SaveAsPng(stream);
    }

    public void Dispose() => _parts.ForEach(part => part.Image.Dispose());

    private static Image<Rgb24> Caption(string text, Font font, int widthPixels)
    {
        var width = widthPixels / CaptionScale;
        var lines = new List<string>();
        for (var rest = text.ReplaceLineEndings(" "); rest.Length > 0 && lines.Count < CaptionLines;)
        {
            var fitting = Math.Max(1, font.Fit(rest, width));
            lines.Add(rest[..(fitting < rest.Length && rest.LastIndexOf(' ', fitting) is > 0 and var space ? space : fitting)]);
            rest = rest[lines[^1].Length..].TrimStart();
        }

        var dots = new Bitmap(width, (Math.Max(1, lines.Count) * font.LineHeight) + 1);
        for (var line = 0; line < lines.Count; line++)
        {
            new Canvas(dots).DrawText(lines[line], 0, 1 + (line * font.LineHeight), font, Brush.On);
        }

        return Load(stream => dots.SavePng(stream, CaptionScale));
    }

    private static Image<Rgb24> Load(Action<Stream> writePng)
    {
        using var png = new MemoryStream();
        writePng(png);
        return Image.Load<Rgb24>(png.ToArray());
    }

    private void Place(Image<Rgb24> image, bool startsRow)
    {
        _next = startsRow ? new Point(GapPixels, _bottom + GapPixels) : _next;
        _parts.Add((image, _next));
        _bottom = Math.Max(_bottom, _next.Y + image.Height);
        _next.X += image.Width + GapPixels;
    }
}
