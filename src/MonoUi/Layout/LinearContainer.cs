using MonoUi.Graphics;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>What <see cref="Row"/> and <see cref="Column"/> share: children in a line.</summary>
public abstract class LinearContainer : Container
{
    private static readonly Track Hidden = new() { IsHidden = true };

    private readonly Axes _axis;
    private Track[] _tracks = [];
    private bool _leavesSomeOut;

    private protected LinearContainer(Axes axis, ReadOnlySpan<Widget> children)
        : base(children) => _axis = axis;

    /// <summary>
    /// The dots between children, besides their padding. A character panel always leaves a cell between those of a row.
    /// </summary>
    public int Spacing { get; init; }

    /// <summary>
    /// Whether the room that no child takes goes between them, so that the first and the last lie at the edges.
    /// </summary>
    public bool Spread { get; init; }

    internal override Axes? Flow => _axis;

    /// <inheritdoc/>
    protected override Axes Growth => base.Growth | (Spread ? _axis : Axes.None);

    private bool IsRow => _axis == Axes.Horizontal;

    private int Gap => Math.Max(FromDots(Spacing, _axis), IsRow && Panel.IsCharacter ? 1 : 0);

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        ShareOut(available);
        var (along, across) = (-Gap, 0);
        for (var index = 0; index < _tracks.Length; index++)
        {
            if (_tracks[index].IsHidden)
            {
                continue;
            }

            // A child that gets less than it asked for may wrap, and so need more the other way.
            var wanted = Oriented(Children[index].MeasureOuter(available));
            if (wanted.Width > _tracks[index].Length)
            {
                var room = Oriented(available) with { Width = _tracks[index].Length };
                wanted = Oriented(Children[index].MeasureOuter(Oriented(room)));
            }

            along += wanted.Width + Gap;
            across = Math.Max(across, wanted.Height);
        }

        return Oriented(new Size(_leavesSomeOut ? Oriented(available).Width : Math.Max(0, along), across));
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var (spare, gaps) = ShareOut(Bounds.Size);
        var (offset, foot) = (0, FindFoot());
        for (var index = 0; index < _tracks.Length; index++)
        {
            offset += index == foot ? spare : 0;
            Place(Children[index], offset, _tracks[index].Length);
            if (!_tracks[index].IsHidden)
            {
                var share = Spread && gaps > 0 ? spare / gaps-- : 0;
                offset += _tracks[index].Length + Gap + share;
                spare -= share;
            }
        }
    }

    private void Place(Widget child, int offset, int length)
    {
        if (IsRow)
        {
            child.ArrangeIn(Bounds with { X = Bounds.X + offset, Width = length }, child.FillsRow ? null : Alignment.Center);
        }
        else
        {
            child.ArrangeIn(Bounds with { Y = Bounds.Y + offset, Height = length });
        }
    }

    /// <summary>The index from which on the children keep to the bottom edge.</summary>
    private int FindFoot()
    {
        var foot = Children.Length;
        while (!IsRow && !Spread && foot > 0 && Children[foot - 1] is { KeepsToFoot: true } or { IsVisible: false })
        {
            foot--;
        }

        return foot;
    }

    // Swaps the sides of a column's sizes, so that Width is always along the line.
    private Size Oriented(Size size) => IsRow ? size : new Size(size.Height, size.Width);

    /// <summary>Gives each child its track, and says how much room is left and how many gaps there are.</summary>
    private (int Spare, int Gaps) ShareOut(Size available)
    {
        Array.Resize(ref _tracks, Children.Length);
        var leastUseful = IsRow ? Face.Measure("000") : RowHeight;
        for (var index = 0; index < _tracks.Length; index++)
        {
            _tracks[index] = Children[index].IsVisible ? TrackFor(Children[index], available, leastUseful) : Hidden;
        }

        var room = Oriented(available).Width;
        if (IsRow && CrowdsOutNumber(room))
        {
            for (var index = 0; index < _tracks.Length; index++)
            {
                var yields = !_tracks[index].IsHidden && Children[index].LeastWidth == 0 && !Children[index].IsFixedOn(_axis);
                _tracks[index].Floor = yields ? 0 : _tracks[index].Floor;
            }
        }

        var fitting = Track.FitAround(_tracks, KeptChild, room, Gap, leastUseful);
        _tracks.AsSpan(..fitting.Start).Fill(Hidden);
        _tracks.AsSpan(fitting.End..).Fill(Hidden);
        _leavesSomeOut = _tracks.AsSpan(fitting).Length < _tracks.Length;

        var gaps = -1;
        foreach (var track in _tracks)
        {
            gaps += track.IsHidden ? 0 : 1;
        }

        room = Math.Max(0, room - (gaps * Gap));
        Track.Share(_tracks, room);
        foreach (var track in _tracks)
        {
            room -= track.Length;
        }

        return (room, gaps);
    }

    private bool CrowdsOutNumber(int room)
    {
        for (var index = 0; index < _tracks.Length; index++)
        {
            room -= _tracks[index].IsHidden ? 0 : _tracks[index].Floor + Gap;
            if (room + Gap < 0 && !_tracks[index].IsHidden && Children[index].LeastWidth > 0)
            {
                return true;
            }
        }

        return false;
    }

    private Track TrackFor(Widget child, Size available, int leastUseful)
    {
        var wanted = Oriented(child.MeasureOuter(available)).Width;
        var least = IsRow ? Math.Max(leastUseful, child.LeastWidth ?? 0) : child.LeastHeight;
        var floor = child.IsFixedOn(_axis) ? wanted : Math.Min(wanted, least);
        return new Track { Length = wanted, Weight = child.WeightOn(_axis), Floor = floor };
    }
}
