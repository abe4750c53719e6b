using MonoUi.Menus.Editing;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row with a number. Enter starts an edit, up and clockwise raise it, enter commits and back cancels.</summary>
public sealed class NumberItem : EditableItem
{
    private readonly Value<double>? _real;
    private readonly Value<int>? _whole;

    /// <summary>Edits a real number.</summary>
    public NumberItem(LiveText label, Value<double> value)
        : base(label) => _real = value ?? throw new ArgumentNullException(nameof(value));

    /// <summary>Edits a whole number.</summary>
    public NumberItem(LiveText label, Value<int> value)
        : base(label)
    {
        _whole = value ?? throw new ArgumentNullException(nameof(value));
        (Minimum, Maximum) = (int.MinValue, int.MaxValue);
    }

    /// <summary>The lowest that the user can set. A stored number below it shows as it is.</summary>
    public double Minimum { get; init; } = double.NegativeInfinity;

    /// <summary>The highest that the user can set. A stored number above it shows as it is.</summary>
    public double Maximum { get; init; } = double.PositiveInfinity;

    /// <summary>A minimum that changes while running. It takes the place of <see cref="Minimum"/>.</summary>
    public Value<double>? LiveMinimum { get; init; }

    /// <summary>A maximum that changes while running. It takes the place of <see cref="Maximum"/>.</summary>
    public Value<double>? LiveMaximum { get; init; }

    /// <summary>How far one key moves it.</summary>
    public double Step { get; init; } = 1;

    /// <summary>The most steps that one key takes during a fast turn or a key repeat.</summary>
    public int Acceleration { get; init; } = 1;

    /// <summary>Text after the number. One that starts with a letter gets a space before it.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Such as 0.0, X2 or m:ss; null shows the decimals of <see cref="Step"/>, and more if the value has them.</summary>
    public string? Format { get; init; }

    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues =>
        new Value?[] { _real, _whole, LiveMinimum, LiveMaximum }.OfType<Value>();

    private NumberRange Range
    {
        get
        {
            var range = new NumberRange(Minimum, Maximum, Step).With(LiveMinimum, LiveMaximum);

            // Rounding a whole number must not take it past a limit that has decimals.
            var lowest = Math.Ceiling(range.Minimum);
            return _whole is null || (LiveMinimum ?? LiveMaximum) is null
                ? range
                : range with { Minimum = lowest, Maximum = Math.Max(lowest, Math.Floor(range.Maximum)) };
        }
    }

    private double Current => _real?.Current ?? _whole!.Current;

    internal override void AddCases(ValueCases cases)
    {
        if (_real is not null)
        {
            cases.AddEnds(_real, Range);
        }
        else
        {
            cases.Add(_whole!, new[] { Range.Minimum, Range.Maximum }.Where(end => Math.Abs(end) < int.MaxValue).Select(ToWhole));
        }
    }

    /// <inheritdoc/>
    protected internal override void OnEnter()
    {
        if (_real is not null)
        {
            Edit(CreateEditor(number => Commit(_real, number)), _real);
        }
        else
        {
            Edit(CreateEditor(number => Commit(_whole!, ToWhole(number))), _whole!);
        }
    }

    /// <inheritdoc/>
    protected override void OnJoining()
    {
        Range.ThrowIfInvalid($"The item '{Label.Text}'");
        LiveText.ThrowIfUnsuitable(new Value<double>(0), Format);
        if (_whole is not null && !double.IsInteger(Step))
        {
            throw new ArgumentException(
                FormattableString.Invariant($"The item '{Label.Text.ToString()}' is whole, but its step is {Step}."));
        }
    }

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        Range.TryFormat(Current, Format, Unit, destination, out length);

    private static int ToWhole(double number) => (int)Math.Clamp(Math.Round(number), int.MinValue, int.MaxValue);

    private NumberEditor CreateEditor(Action<double> commit) =>
        new(Current, () => Range, Format, Unit, commit) { Acceleration = Acceleration };
}
