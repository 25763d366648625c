using System.Text;

namespace Algebra.Parsing;

/// <summary>
/// Rewrites pasted Unicode math as the LaTeX that means the same. A character that is a symbol needs no rewriting.
/// </summary>
internal static class PastedCharacters
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᵠᵡᶿ";
    private const string PlainSuperscripts = "0123456789+-=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWβγδφχθ";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ";
    private const string PlainSubscripts = "0123456789+-=()aehijklmnoprstuvxβγρφχ";
    private const string FullWidthDigits = "０１２３４５６７８９．，", PlainDigits = "0123456789.,";
    private const int FullWidthOffset = '！' - '!';

    /// <summary>
    /// Replaces the character that is next, and those that belong with it, if LaTeX has another way to write it.
    /// </summary>
    public static bool TryRewrite(TokenStream tokens)
    {
        var token = tokens.Peek();
        var latex = TakeRun(tokens, Superscripts, PlainSuperscripts) is { } above ? $"^{{{above}}}"
            : TakeRun(tokens, Subscripts, PlainSubscripts) is { } below ? $"_{{{below}}}"
            : TakeRun(tokens, FullWidthDigits, PlainDigits);
        if (latex is null)
        {
            latex = Equivalent(token.CodePoint) ?? InAlphabet(token.CodePoint);
            if (latex is null)
                return false;
            tokens.Skip();
        }

        tokens.Insert(latex, token.Span.Cover(tokens.Last));
        return true;
    }

    private static string? TakeRun(TokenStream tokens, string pasted, string plain)
    {
        StringBuilder? run = null;
        while (tokens.Peek() is { Kind: TexTokenKind.Character } token
            && pasted.IndexOf(token.First, StringComparison.Ordinal) is >= 0 and var index)
        {
            (run ??= new()).Append(plain[index]);
            tokens.Skip();
        }

        return run?.ToString();
    }

    private static string? Equivalent(int codePoint) => codePoint switch
    {
        '−' or '‐' or '‑' or '‒' or '–' or '—' or '﹣' or '➖' => "-",
        '﹢' or '➕' => "+",
        '·' or '∙' or '・' or '⸱' => @"\cdot",
        '✕' or '✖' or '⨯' => @"\times",
        '∕' or '⁄' => "/",
        '∖' => @"\setminus",
        '∶' => ":",
        '′' or '’' or 'ʹ' or '´' => "'",
        '″' or '”' => "''",
        '‴' => "'''",
        '⁗' => "''''",
        '‼' => "!!",
        '\u00B5' => @"\mu",
        '\u2126' => @"\Omega",
        '\u2206' => @"\Delta",
        'º' or '˚' => @"\degree",
        '℃' => @"\degree\mathrm{C}",
        '℉' => @"\degree\mathrm{F}",
        'ⅅ' => @"\mathrm{D}",
        'ⅆ' => @"\mathrm{d}",
        'ⅇ' => @"\mathrm{e}",
        'ⅈ' => @"\mathrm{i}",
        'ⅉ' => @"\mathrm{j}",
        '\u2329' or '\u3008' => @"\langle",
        '\u232A' or '\u3009' => @"\rangle",
        '┌' => @"\ulcorner",
        '┐' => @"\urcorner",
        '└' => @"\llcorner",
        '┘' => @"\lrcorner",
        '、' => ",",
        '。' => ".",
        '【' => "[",
        '】' => "]",
        '～' => @"\sim",
        '＼' => @"\backslash",
        '｛' or '｝' or '％' or '＃' or '＄' or '＆' => $@"\{(char)(codePoint - FullWidthOffset)}",
        >= '！' and <= '～' => ((char)(codePoint - FullWidthOffset)).ToString(),
        (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞') => VulgarFraction((char)codePoint),
        '\u200C' or '\u200D' or (>= '\uFE00' and <= '\uFE0F') => "",
        _ => null,
    };

    private static string VulgarFraction(char character)
    {
        const string Fractions = "¼½¾⅐⅑⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", Numerators = "11311121234151357", Denominators = "42479335555668888";
        var index = Fractions.IndexOf(character, StringComparison.Ordinal);
        return index < 0 ? @"\frac{1}{10}" : $@"\frac{{{Numerators[index]}}}{{{Denominators[index]}}}";
    }

    private static string? InAlphabet(int codePoint)
    {
        if (codePoint is 'ℜ' or 'ℑ' || !MathAlphabets.TrySplit(codePoint, out var plain, out var variant))
            return null;
        return variant == MathVariant.Italic ? ((char)plain).ToString() : $"{FontCommands.SpellingOf(variant)}{{{(char)plain}}}";
    }
}
