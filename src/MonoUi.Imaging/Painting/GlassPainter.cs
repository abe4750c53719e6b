using MonoUi.Controllers.Modules;

namespace MonoUi.Imaging.Painting;

/// <summary>Paints a module as it looks.</summary>
internal sealed class GlassPainter : IPainter
{
    // Multiplexing leaves some voltage on an LCD's undriven dots, so they show faintly. An OLED's are dark.
    private const float LcdUndriven = 0.065f;

    private readonly GlassGeometry _geometry;
    private readonly IndexedPicture _picture;
    private readonly float _undriven;
    private readonly int _yellowRows;
    private readonly (int Dot, float Coverage)[] _columns;
    private readonly (int Dot, float Coverage)[] _rows;

    public GlassPainter(LcdModule module, int? scale)
    {
        _geometry = new GlassGeometry(module, scale);
        (_undriven, _yellowRows) = (module.Glass.IsEmissive ? 0 : LcdUndriven, module.Glass.YellowRows);
        _picture = new IndexedPicture(_geometry.Size, GlassPalette.For(module.Glass));
        (_columns, _rows) = (_geometry.Across.Sample(), _geometry.Down.Sample());
        new BezelPainter(_geometry).Paint(_picture);
    }

    public IndexedPicture Paint(DriveMap drive)
    {
        var (across, down) = (_geometry.Across.Border, _geometry.Down.Border);
        var columns = _columns.AsSpan(across..^across);
        for (var y = down; y < _rows.Length - down; y++)
        {
            var pixels = _picture.Row(y)[across..^across];
            if (y > down && _rows[y] == _rows[y - 1])
            {
                _picture.Row(y - 1)[across..^across].CopyTo(pixels);
                continue;
            }

            var levels = drive.Row(_rows[y].Dot);
            for (var x = 0; x < pixels.Length; x++)
            {
                var ink = (_undriven + ((1 - _undriven) * levels[columns[x].Dot])) * columns[x].Coverage * _rows[y].Coverage;
                pixels[x] = _rows[y].Dot < _yellowRows ? GlassPalette.BandInk(ink) : GlassPalette.Ink(ink);
            }
        }

        return _picture;
    }
}
