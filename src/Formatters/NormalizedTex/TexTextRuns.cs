using System.Globalization;

namespace Algebra.Formatters;

/// <summary>Writes characters of text so that none of them is read as markup or joins its neighbour.</summary>
internal static class TexTextRuns
{
    public static void Write(TexOutput output, string text)
    {
        foreach (var character in text)
        {
            output.Add(character switch
            {
                ' ' or '\t' => output.SkipsSpace ? @"\ " : " ",
                '\u00A0' => "~",
                '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{character}",
                '\\' => @"\textbackslash",
                '^' => @"\textasciicircum",
                '~' => @"\textasciitilde",
                '\'' => @"\textquotesingle",
                '’' => output.Last == '\'' ? "{}'" : "'",
                '-' when output.Last == '-' => "{}-",
                _ when character == '`' || IsInvisible(character) =>
                    string.Create(CultureInfo.InvariantCulture, $@"\char""{(int)character:X}{{}}"),
                _ => char.IsControl(character) ? "" : character.ToString(),
            });
        }
    }

    private static bool IsInvisible(char character) =>
        !char.IsControl(character)
            && (char.IsWhiteSpace(character) || char.GetUnicodeCategory(character) == UnicodeCategory.Format);
}
