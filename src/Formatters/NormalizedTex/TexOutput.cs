using System.Text;

namespace Algebra.Formatters;

/// <summary>TeX being written, with a space wherever two pieces would otherwise be read as one, and nowhere else.</summary>
internal sealed class TexOutput
{
    private Ending _ending;

    private enum Ending
    {
        Plain,
        ControlWord,

        /// <summary>A dimension without braces, which would take a space, a <c>plus</c> or a <c>minus</c> after it.</summary>
        Dimension,

        /// <summary>A command that would take a bracket or a star after it.</summary>
        Optional,
    }

    public StringBuilder Text { get; } = new();

    /// <summary>Whether TeX would drop a space here.</summary>
    public bool SkipsSpace => _ending is Ending.ControlWord or Ending.Dimension || Last == ' ';

    public char Last => Text.Length == 0 ? '\0' : Text[^1];

    public TexOutput Add(ReadOnlySpan<char> piece)
    {
        if (piece.IsEmpty)
            return this;

        Text.Append(_ending switch
        {
            Ending.ControlWord when char.IsLetter(piece[0]) => " ",
            Ending.Dimension when piece[0] is 'p' or 'm' => @"\relax ",
            Ending.Dimension when char.IsLetterOrDigit(piece[0]) => " ",
            Ending.Optional when piece[0] is '[' or '*' => " ",

            // Letters right after \\ would look like a command whose backslash was doubled.
            _ when char.IsAsciiLetter(piece[0]) && Text is [.., '\\', '\\'] => " ",
            _ => "",
        });
        Text.Append(piece);
        _ending = piece[0] == '\\' && char.IsAsciiLetter(piece[^1]) ? Ending.ControlWord : Ending.Plain;
        return this;
    }

    public TexOutput Braced(ReadOnlySpan<char> value)
    {
        Add("{").Text.Append(value).Append('}');
        return this;
    }

    public void AddDimension(string dimension)
    {
        Add(dimension);
        _ending = Ending.Dimension;
    }

    /// <summary>Says that what was just written can have an optional argument, and has none.</summary>
    public void GuardOption() => _ending = Ending.Optional;
}
