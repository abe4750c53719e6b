using MonoUi.Themes;

namespace MonoUi.Charts.Plotting;

/// <summary>Something that is worked out from the active theme's fonts or language, and again when that theme changes.</summary>
internal sealed class PerTheme<T>(Func<Theme, T> make)
    where T : class
{
    private Theme? _theme;
    private T? _value;

    public T Value
    {
        get
        {
            if (_value is null || !ReferenceEquals(_theme, ActiveTheme.Current))
            {
                (_theme, _value) = (ActiveTheme.Current, make(ActiveTheme.Current));
            }

            return _value;
        }
    }
}
