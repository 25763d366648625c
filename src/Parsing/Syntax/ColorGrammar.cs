using System.Drawing;
using System.Globalization;
using Superpower;
using Superpower.Parsers;

namespace Algebra.Parsing;

/// <summary>
/// Colours: CSS and dvips names, <c>#RGB</c> to <c>#RRGGBBAA</c>, xcolor's models and its mixes such as <c>red!30</c>.
/// </summary>
internal static class ColorGrammar
{
    // The dvips colours are defined in CMYK. These are their plain conversions.
    private const string DvipsTable = """
        GreenYellow=D9FF4F Yellow=FFFF00 Goldenrod=FFE629 Dandelion=FFB529 Apricot=FFAD7A Peach=FF804D Melon=FF8A80
        YellowOrange=FF9400 Orange=FF6321 BurntOrange=FF7D00 Bittersweet=C23000 RedOrange=FF3B21 Mahogany=A61916 Maroon=AD1737
        BrickRed=B8140B Red=FF0000 OrangeRed=FF0080 RubineRed=FF00DE WildStrawberry=FF0A9C Salmon=FF789E CarnationPink=FF5EFF
        Magenta=FF00FF VioletRed=FF30FF Rhodamine=FF2EFF Mulberry=A519FA RedViolet=9D11A8 Fuchsia=7C15EB Lavender=FF85FF
        Thistle=E069FF Orchid=AD5CFF DarkOrchid=9933CC Purple=8C24FF Plum=8000FF Violet=361FFF RoyalPurple=4019FF
        BlueViolet=2216F5 Periwinkle=6E73FF CadetBlue=616EC4 CornflowerBlue=59DEFF MidnightBlue=037E91 NavyBlue=0F75FF
        RoyalBlue=0080FF Blue=0000FF Cerulean=0FE3FF Cyan=00FFFF ProcessBlue=0AFFFF SkyBlue=61FFE0 Turquoise=26FFCC
        TealBlue=23FAA5 Aquamarine=2EFFB2 BlueGreen=26FFAB Emerald=00FF80 JungleGreen=03FF7A SeaGreen=4FFF80 Green=00FF00
        ForestGreen=14E01B PineGreen=0FBF4E LimeGreen=80FF00 YellowGreen=8FFF42 SpringGreen=BDFF3D OliveGreen=379908
        RawSienna=8C2700 Sepia=4D0D00 Brown=661300 Tan=DB9470 Gray=808080 Black=000000 White=FFFFFF
        """;

    private static readonly TexColor White = new(255, 255, 255);

    private static readonly Dictionary<string, string> DvipsColors = DvipsTable
        .Split([' ', '\n'])
        .Select(entry => entry.Split('='))
        .ToDictionary(entry => entry[0], entry => entry[1], StringComparer.Ordinal);

    private static readonly TextParser<double> Number =
        from digits in Span.WithAll(character => char.IsAsciiDigit(character) || character == '.')
        select double.TryParse(digits.ToStringValue(), CultureInfo.InvariantCulture, out var value) ? value : double.NaN;

    private static readonly TextParser<double[]> Components = Number.AtLeastOnceDelimitedBy(Character.EqualTo(',')).AtEnd();

    private static readonly TextParser<string> Name = Span.WithoutAny(character => character == '!')
        .Select(name => name.ToStringValue());

    private static readonly TextParser<(double Percent, string? Other)> Admixture =
        from percent in Character.EqualTo('!').IgnoreThen(Number)
        from other in Character.EqualTo('!').IgnoreThen(Name).Select(string? (name) => name).OptionalOrDefault()
        select (percent, other);

    private static readonly TextParser<(string First, (double Percent, string? Other)[] Admixtures)> Mix =
        Name.Then(first => Admixture.Many().Select(admixtures => (first, admixtures))).AtEnd();

    /// <summary>The colour with this text in a model, which may be empty. It is null if there is none.</summary>
    public static TexColor? Parse(string model, string text, Dictionary<string, TexColor> defined) => model switch
    {
        "" or "named" => text.Contains('!', StringComparison.Ordinal) ? ParseMix(text, defined) : FromName(text, defined),
        "HTML" => FromHex(text),
        _ => Components.TryParse(text) is { HasValue: true } components ? FromModel(model, components.Value) : null,
    };

    private static TexColor? ParseMix(string text, Dictionary<string, TexColor> defined)
    {
        if (Mix.TryParse(text) is not { HasValue: true, Value: var (first, admixtures) })
            return null;

        var mixed = FromName(first, defined);
        foreach (var (percent, name) in admixtures)
        {
            if (mixed is not { } color || (name is null ? White : FromName(name, defined)) is not { } other)
                return null;
            mixed = FromParts(255, Blend(color.Red, other.Red), Blend(color.Green, other.Green), Blend(color.Blue, other.Blue));

            double Blend(byte own, byte added) =>
                percent <= 100 ? ((own * percent) + (added * (100 - percent))) / 100 : double.NaN;
        }

        return mixed;
    }

    private static TexColor? FromName(string name, Dictionary<string, TexColor> defined)
    {
        if (defined.TryGetValue(name, out var color))
            return color;
        if (DvipsColors.TryGetValue(name, out var hex))
            return FromHex(hex)!.Value with { Name = name };
        if (Color.FromName(name.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase))
            is { IsKnownColor: true, IsSystemColor: false } css)
        {
            return new TexColor(css.R, css.G, css.B, css.A) { Name = name };
        }

        return name.StartsWith('#') || name.Length == 6 ? FromHex(name.TrimStart('#')) : null;
    }

    private static TexColor? FromHex(string digits)
    {
        if (digits.Length is 3 or 4)
            digits = string.Concat(digits.Select(digit => new string(digit, 2)));
        if (digits.Length is not (6 or 8) || !digits.All(char.IsAsciiHexDigit))
            return null;

        var parts = Convert.FromHexString(digits);
        return new TexColor(parts[0], parts[1], parts[2], parts.Length == 4 ? parts[3] : byte.MaxValue);
    }

    private static TexColor? FromModel(string model, double[] parts) => (model, parts) switch
    {
        ("rgb", [var red, var green, var blue]) => FromParts(1, red, green, blue),
        ("RGB", [var red, var green, var blue]) => FromParts(255, red, green, blue),
        ("gray", [var level]) => FromParts(1, level, level, level),
        ("cmy", [var cyan, var magenta, var yellow]) => FromParts(1, 1 - cyan, 1 - magenta, 1 - yellow),
        ("cmyk", [var cyan, var magenta, var yellow, <= 1 and var black]) =>
            FromParts(1, (1 - cyan) * (1 - black), (1 - magenta) * (1 - black), (1 - yellow) * (1 - black)),
        _ => null,
    };

    private static TexColor? FromParts(double full, double red, double green, double blue)
    {
        return IsInRange(red) && IsInRange(green) && IsInRange(blue)
            ? new TexColor(ToByte(red), ToByte(green), ToByte(blue))
            : null;

        bool IsInRange(double part) => part >= 0 && part <= full;
        byte ToByte(double part) => (byte)Math.Round(part * 255 / full, MidpointRounding.AwayFromZero);
    }
}
