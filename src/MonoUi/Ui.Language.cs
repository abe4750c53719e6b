using MonoUi.Languages;
using MonoUi.Themes;

namespace MonoUi;

// The theme and the language, which may both change while running.
public sealed partial class Ui
{
    private volatile Theme _theme;
    private volatile Translations? _translations;

    /// <summary>The look, formats and words. It can change while running; every screen keeps its place.</summary>
    public Theme Theme
    {
        get => _theme;
        set
        {
            _theme = value ?? throw new ArgumentNullException(nameof(value));
            Restyle();
        }
    }

    /// <summary>The product's texts in several languages; null for none. The screens follow the one that is selected.</summary>
    public Translations? Translations
    {
        get => _translations;
        set
        {
            Interlocked.Exchange(ref _translations, value)?.Selected.Changed -= Restyle;
            value?.Selected.Changed += Restyle;
            Restyle();
        }
    }

    private void Restyle() => OnLoop(() => _screens.Theme = _translations?.Apply(_theme) ?? _theme);
}
