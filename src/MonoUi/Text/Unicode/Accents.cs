using System.Text;

namespace MonoUi.Text.Unicode;

/// <summary>
/// Unicode's canonical compositions for Latin, Greek, Cyrillic, Arabic and kana. <see cref="string.Normalize()"/> would allocate,
/// and does nothing where globalisation is invariant.
/// </summary>
internal static class Accents
{
    private const char DotBelow = '\u0323';

    private static readonly Accent[] Table =
    [
        new('\u0300', '`', "AEIOUaeiouÜüNnЕИеиĒēŌōWwÂâĂăÊêÔôƠơƯưYy", "ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁẦầẰằỀềỒồỜờỪừỲỳ"),
        new('\u0301', '´',
            "AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋουωГКгкÇçĒēÏïKkMmÕõŌōPpŨũWwÂâĂăÊêÔôƠơƯư",
            "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ"),
        new('\u0302', '^', "AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ"),
        new('\u0303', '~', "ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy", "ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ"),
        new('\u0304', '¯', "AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯYyИиУуGgḶḷṚṛ", "ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱȲȳӢӣӮӯḠḡḸḹṜṝ"),
        new('\u0306', '˘', "AaEeGgIiOoUuУИиуЖжАаЕеȨȩẠạ", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗḜḝẶặ"),
        new('\u0307', '˙',
            "CcEeGgIZzAaOoBbDdFfHhMmNnPpRrSsŚśŠšṢṣTtWwXxYyſ",
            "ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ"),
        new('\u0308', '¨',
            "AEIOUaeiouyYΙΥιυЕІеіАаӘәЖжЗзИиОоӨөЭэУуЧчЫыHhÕõŪūWwXxt",
            "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїӒӓӚӛӜӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦḧṎṏṺṻẄẅẌẍẗ"),
        new('\u0309', null, "AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy", "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"),
        new('\u030A', '˚', "AaUuwy", "ÅåŮůẘẙ"),
        new('\u030B', '˝', "OoUuУу", "ŐőŰűӲӳ"),
        new('\u030C', 'ˇ', "CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkƷʒjHh", "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ"),
        new('\u030F', null, "AaEeIiOoRrUuѴѵ", "ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ"),
        new('\u0311', null, "AaEeIiOoRrUu", "ȂȃȆȇȊȋȎȏȒȓȖȗ"),
        new('\u031B', null, "OoUu", "ƠơƯư"),
        new('\u0323', null, "BbDdHhKkLlMmNnRrSsTtVvWwZzAaEeIiOoƠơUuƯưYy", "ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵ"),
        new('\u0324', null, "Uu", "Ṳṳ"),
        new('\u0325', null, "Aa", "Ḁḁ"),
        new('\u0326', null, "SsTt", "ȘșȚț"),
        new('\u0327', '¸', "CcGgKkLlNnRrSsTtEeDdHh", "ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ"),
        new('\u0328', '˛', "AaEeIiUuOo", "ĄąĘęĮįŲųǪǫ"),
        new('\u032D', null, "DdEeLlNnTtUu", "ḒḓḘḙḼḽṊṋṰṱṶṷ"),
        new('\u032E', null, "Hh", "Ḫḫ"),
        new('\u0330', null, "EeIiUu", "ḚḛḬḭṴṵ"),
        new('\u0331', null, "BbDdKkLlNnRrTtZzh", "ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ"),
        new('\u0653', null, "\u0627", "\u0622"),
        new('\u0654', null, "\u0627\u0648\u064A", "\u0623\u0624\u0626"),
        new('\u0655', null, "\u0627", "\u0625"),
        new('\u3099', null,
            "かきくけこさしすせそたちつてとはひふへほうゝカキクケコサシスセソタチツテトハヒフヘホウワヰヱヲ",
            "がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺ"),
        new('\u309A', null, "はひふへほハヒフヘホ", "ぱぴぷぺぽパピプペポ"),
    ];

    /// <summary>The one character that stands for a letter with a mark, if there is one.</summary>
    /// <remarks>Vietnamese keyboards put the dot below after the circumflex or breve, where Unicode has it before.</remarks>
    public static Rune? Compose(Rune letter, Rune mark) => Join(letter, mark)
        ?? (mark.Value == DotBelow && Decompose(letter) is var (bare, above) && Join(bare, mark) is { } dotted
            ? Join(dotted, above)
            : null);

    public static (Rune Letter, Rune Mark)? Decompose(Rune composed)
    {
        foreach (var accent in Table)
        {
            if (composed.IsBmp && accent.Composed.IndexOf((char)composed.Value) is var index and >= 0)
            {
                return (new Rune(accent.Letters[index]), new Rune(accent.Mark));
            }
        }

        return null;
    }

    /// <summary>The character that shows a combining mark on its own, which many more fonts have.</summary>
    public static Rune? SpacingFormOf(Rune mark) => Find(mark)?.SpacingForm is { } form ? new Rune(form) : null;

    private static Rune? Join(Rune letter, Rune mark) =>
        letter.IsBmp && Find(mark) is { } accent && accent.Letters.IndexOf((char)letter.Value) is var index and >= 0
            ? new Rune(accent.Composed[index])
            : null;

    private static Accent? Find(Rune mark)
    {
        foreach (var accent in Table)
        {
            if (accent.Mark == mark.Value)
            {
                return accent;
            }
        }

        return null;
    }

    private sealed record Accent(char Mark, char? SpacingForm, string Letters, string Composed);
}
