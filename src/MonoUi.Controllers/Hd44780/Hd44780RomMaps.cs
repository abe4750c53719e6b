using MonoUi.Controllers.Characters;

namespace MonoUi.Controllers.Hd44780;

/// <summary>The code charts of the character ROMs, less the glyphs that are cut off or have no character.</summary>
internal static class Hd44780RomMaps
{
    private static readonly RomMap A00 = new(
        (0x20, RomMap.Range(' ', '[') + "¥" + RomMap.Range(']', '}') + "→←"),
        (0xA1, RomMap.Range('\uFF61', '\uFF9F')),
        (0xE0, "αäβεμσρ\uFFFD√\uFFFD\uFFFDˣ¢\uFFFDñö"),
        (0xF2, "θ∞ΩüΣπ\uFFFD\uFFFD千万円÷\uFFFD█"));

    private static readonly RomMap A02 = new(
        (0x10, "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼" + RomMap.Range(' ', '~') + "⌂"),
        (0x80, "БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ\uFFFDΘΩδ∞♥ε∩"),
        (0xA1, "¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹º»¼½¾¿"),
        (0xC0, RomMap.Range('À', '×') + "Φ" + RomMap.Range('Ù', '÷') + "φ" + RomMap.Range('ù', 'ÿ')))
    {
        SitsLow = true,
    };

    // Only the codes on which published tables agree. The makers' ROMs differ in others, such as the degree sign.
    private static readonly RomMap Cyrillic = new(
        (0x20, RomMap.Range(' ', '[') + "¢" + RomMap.Range(']', 'z')),
        (0x7E, "↵"),
        (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»\uFFFD\uFFFD№\uFFFD\uFFFD£"),
        (0xD9, "↑↓"),
        (0xE0, "ДЦЩдфцщ"),
        (0xFF, "█"));

    public static RomMap Of(Hd44780Rom rom) => rom switch { Hd44780Rom.A00 => A00, Hd44780Rom.A02 => A02, _ => Cyrillic };
}
