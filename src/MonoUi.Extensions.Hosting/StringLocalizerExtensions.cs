using Microsoft.Extensions.Localization;
using MonoUi.Languages;

namespace MonoUi.Extensions.Hosting;

/// <summary>Lets an <see cref="IStringLocalizer"/> translate screens.</summary>
public static class StringLocalizerExtensions
{
    /// <summary>Translations for <see cref="Ui.Translations"/> that ask the localizer for each text.</summary>
    /// <param name="localizer">It is asked with the wanted language as the current UI culture.</param>
    /// <param name="languages">Codes such as <c>en</c> and <c>de-CH</c>; first the one that the screens are written in.</param>
    public static Translations ToTranslations(this IStringLocalizer localizer, params string[] languages)
    {
        ArgumentNullException.ThrowIfNull(localizer);
        return new((text, _) => localizer[text] is { ResourceNotFound: false } found ? found.Value : null, languages);
    }
}
