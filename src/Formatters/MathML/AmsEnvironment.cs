namespace Algebra;

/// <summary>The display environments of amsmath.</summary>
public enum AmsEnvironment
{
    /// <summary><c>equation</c>: one line.</summary>
    Equation,

    /// <summary><c>align</c>: lines that are aligned at each <c>&amp;</c>.</summary>
    Align,

    /// <summary><c>gather</c>: centred lines.</summary>
    Gather,

    /// <summary><c>multline</c>: one long formula, from the top left to the bottom right.</summary>
    Multline,

    /// <summary><c>split</c>: one formula on several lines, aligned at one <c>&amp;</c>.</summary>
    Split,
}
