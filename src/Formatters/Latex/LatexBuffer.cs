using System.Text;

namespace Algebra.Formatters;

/// <summary>
/// Collects LaTeX, keeps neighbouring tokens from fusing, and lets brackets grow around what turns out to be tall.
/// </summary>
internal sealed class LatexBuffer
{
    /// <summary>
    /// What belongs before text that is already written. It is merged in at the end, which keeps writing linear.
    /// </summary>
    private List<(int Position, string Text)>? _insertions;
    private bool _endsInCommandWord;
    private int _tallItems;
    private int _bars;

    public StringBuilder Text { get; } = new(64);

    public LatexBuffer Append(string latex)
    {
        if (latex == "")
            return this;

        if (_endsInCommandWord && char.IsLetterOrDigit(latex[0]))
            Text.Append(' ');
        else if (char.IsAsciiDigit(latex[0]) && Before(1) is '+' or '-' && Before(2) is 'e' or 'E'
            && char.IsAsciiDigit(Before(3)))
            Insert(Text.Length - 2, @"\cdot "); // 2e-1 would look like scientific notation.
        else if (latex[0] == '[' && Before(1) == '\\' && Before(2) == '\\')
            Text.Append("{}"); // The bracket would be taken for the height of the row.

        Text.Append(latex);
        var letters = latex.Length;
        while (letters > 0 && char.IsAsciiLetter(latex[letters - 1]))
            letters--;
        _endsInCommandWord = letters > 0 && letters < latex.Length && latex[letters - 1] == '\\';
        return this;
    }

    /// <summary>Appends the start of something that the brackets around it must grow for, such as a fraction.</summary>
    public LatexBuffer AppendTall(string latex)
    {
        _tallItems++;
        return Append(latex);
    }

    public bool EndsInLetter(char letter) => Before(1) == letter && !_endsInCommandWord;

    public Fence Open(string delimiter)
    {
        Append(delimiter);
        return new Fence(Text.Length - delimiter.Length, _tallItems, _bars);
    }

    public void Close(Fence fence, string delimiter)
    {
        // Bars look the same on both sides, so those around other bars say which side they are.
        var isBar = delimiter[^1] == '|';
        if (_tallItems > fence.TallItems || (isBar && _bars > fence.Bars))
        {
            Insert(fence.Position, @"\left");
            Append(@"\right");
        }

        _bars += isBar ? 1 : 0;
        Append(delimiter);
    }

    public override string ToString()
    {
        var text = Text.ToString();
        if (_insertions is null)
            return text;

        _insertions.Sort(static (left, right) => left.Position - right.Position);
        var merged = new StringBuilder(text.Length + 6 * _insertions.Count);
        var copied = 0;
        foreach (var (position, insertion) in _insertions)
        {
            merged.Append(text, copied, position - copied).Append(insertion);
            copied = position;
        }

        return merged.Append(text, copied, text.Length - copied).ToString();
    }

    private char Before(int distance) => distance <= Text.Length ? Text[^distance] : default;

    private void Insert(int position, string latex) => (_insertions ??= []).Add((position, latex));

    /// <summary>An open bracket, with the counts of what had been written before it.</summary>
    public readonly record struct Fence(int Position, int TallItems, int Bars);
}
