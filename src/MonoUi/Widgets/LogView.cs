using MonoUi.Painting;
using MonoUi.Text;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>The latest lines of a log. It follows new lines unless the user has scrolled back.</summary>
public sealed class LogView : RowView
{
    private readonly Queue<string> _incoming = new();
    private readonly Signal _added = new();
    private readonly string[] _lines;
    private int _oldest;
    private int _count;
    private bool _followsEnd = true;

    /// <summary>Creates an empty log that keeps that many lines.</summary>
    public LogView(int capacity = 100)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(capacity);
        _lines = new string[capacity];
        Watch(_added.Value);
    }

    /// <summary>The font on dot panels: the 6x8 face by default, which gives seven lines on 64 dots.</summary>
    public Font Font { get; init; } = Fonts.Fixed;

    private protected override int RowCount => _count;

    private protected override int RowPitch => Panel.IsCharacter ? 1 : Font.LineHeight + 1;

    /// <summary>Adds a line, or several if it holds line feeds. Any thread may call this.</summary>
    public void Add(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        lock (_incoming)
        {
            foreach (var line in text.AsSpan().TrimEnd("\r\n").EnumerateLines())
            {
                if (_incoming.Count == _lines.Length)
                {
                    _incoming.Dequeue();
                }

                _incoming.Enqueue(line.Length == text.Length ? text : line.ToString());
            }
        }

        _added.Raise();
    }

    /// <inheritdoc/>
    protected internal override void OnHome()
    {
        _followsEnd = true;
        InvalidateLayout();
    }

    /// <inheritdoc/>
    protected override bool OnKey(Input.KeyPress press)
    {
        var isHandled = base.OnKey(press);
        _followsEnd = Scroll.IsAtEnd;
        return isHandled;
    }

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        lock (_incoming)
        {
            while (_incoming.TryDequeue(out var line))
            {
                Append(line);
            }
        }

        InvalidateLayout();
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        base.Arrange();
        Scroll.MoveTo(_followsEnd ? _count : Scroll.First);
    }

    private protected override void PaintRow(Surface row, int index) =>
        row.WriteFitted(_lines[(_oldest + index) % _lines.Length], FaceOf(Font));

    private void Append(string line)
    {
        _lines[(_oldest + _count) % _lines.Length] = line;
        if (_count < _lines.Length)
        {
            _count++;
            return;
        }

        // The oldest line went, so the ones that the user is reading moved up by one.
        _oldest = (_oldest + 1) % _lines.Length;
        Scroll.MoveTo(Scroll.First - 1);
    }
}
