using System.Text;

namespace MonoUi.Cells;

/// <summary>Plainer stand-ins for characters that are more than a letter with an accent.</summary>
internal static class Lookalikes
{
    private const int FirstFullWidth = 0xFF01;
    private const int LastFullWidth = 0xFF5E;
    private const int FirstHiragana = 0x3041;
    private const int LastHiragana = 0x3096;
    private const int HiraganaToKatakana = 0x60;

    // Each word is a stand-in and then the characters that it stands for. A stand-in may have one of its own.
    private const string Table =
        // Signs
        "<←◀◄◂‹«≤⟨⇐ >→▶►▸›»≥⟩⇒ ^↑ˆ⌃ v↓ˇ⌄✓✔√☑ ↑▲▴△⇑⏫ ↓▼▾▽⇓⏬ ←↲↵⏎ x✗✘✕×☒ˣ ·•∙⋅ .…·․ *●◆★☆♥♪♬✱⚙ o○◯□☐°º˚ #█▓▒▆▇ █■ "
        + "_▁▂▃ =▄▅≡≈ -‐‑‒–—―−─━═¬¯~ ~∼〜 +±┼├┤┬┴┌┐└┘╭╮╰╯╔╗╚╝†‡ |│┃║¦▌▐ :÷░⋮ /\\⁄∕ '‘’‚′`´ \"“”„″¨ ,¸ !¡⚠ ?¿ %‰ "
        + "0⁰₀ 1¹₁ 2²₂ 3³₃ 4⁴₄ 5⁵₅ 6⁶₆ 7⁷₇ 8⁸₈∞ 9⁹₉ c¢© E€ L£ Y¥ P₧₽¶ R®₹ S§ T™ C℃ F℉ Ω\u2126 Å\u212B K\u212A μµ Δ∆ Σ∑ "
        // Latin
        + "AÆ aæª DÐĐ dðđ HĦ hħ iı JĲ jĳ kĸ LŁĿ lłŀℓ NŊ nŋŉ OØŒ oøœ PÞ pþ sßſ Sẞ TŦ tŧ fƒ eə EƏ "
        // Greek, by look where a Latin letter matches and else by sound
        + "AΑ BΒ GΓ DΔ EΕ ZΖ HΗ OΘΟΩ IΙ KΚ LΛ MΜ NΝ XΞΧ PΠΡΨ SΣ TΤ YΥ FΦ aα bβ gγ dδ eε zζ nη oθο iι kκ lλ uμυ vν xξχ "
        + "pπρψ sσς tτ fφ wω "
        // Cyrillic, likewise
        + "AА 6Бб BВ ΓГҐ DД EЕЄЭ *Жж 3Зз NИ KК LЛ MМ HН OО ΠП PР CС TТ YУ ΦФ XХ UЦЮ 4Чч WШЩ bЪЫЬъыь RЯ IІ JЈ SЅ "
        + "aа Вв rгґ dд eеєэ uицю kк lл Мм Нн oо nп pр cс Тт yу φф xх wшщ Яя iі jј sѕ "
        // Kana that have no half-width form
        + "ワヮ カヵ ケヶ イヰ エヱ";

    private const string Katakana = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテト"
        + "ナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";

    private const int FirstHalfWidthKatakana = 0xFF61;

    private static readonly Dictionary<int, Rune> StandIns = Table.Split(' ')
        .SelectMany(word => word.Skip(1).Select(character => (Code: (int)character, StandIn: new Rune(word[0]))))
        .Concat(Katakana.Select((kana, index) => (Code: (int)kana, StandIn: new Rune(FirstHalfWidthKatakana + index))))
        .ToDictionary(pair => pair.Code, pair => pair.StandIn);

    public static Rune? Find(Rune character) => character.Value switch
    {
        var code when StandIns.TryGetValue(code, out var standIn) => standIn,
        >= ' ' and <= '~' => character,
        >= FirstFullWidth and <= LastFullWidth => new Rune(character.Value - FirstFullWidth + '!'),
        >= FirstHiragana and <= LastHiragana => new Rune(character.Value + HiraganaToKatakana),
        _ when Rune.IsControl(character) || Rune.IsWhiteSpace(character) => new Rune(' '),
        _ => null,
    };
}
