namespace Algebra;

/// <summary>
/// Who is to read plain text. Algebrite and math.js agree on arithmetic, but not on the names of all functions.
/// </summary>
public enum TextDialect
{
    /// <summary>
    /// What both read, wherever there is such a spelling; else that of math.js; else one that neither takes for something else.
    /// Every formula has this text, and <c>ParseText</c> reads it.
    /// </summary>
    Common,

    /// <summary>The names and operators of math.js. What it cannot compute is refused.</summary>
    MathJs,

    /// <summary>The names and operators of Algebrite. What it cannot compute is refused.</summary>
    Algebrite,
}
