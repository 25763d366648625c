namespace Algebra.Parsing;

/// <summary>How an argument of a command is read.</summary>
[Flags]
public enum ArgumentKind
{
    /// <summary>A formula: a group in braces or one token. Get it with <see cref="CommandCall.Node"/>.</summary>
    Math = 1,

    /// <summary>Text, as in <c>\text</c>. Get it with <see cref="CommandCall.Node"/>.</summary>
    Text = 2,

    /// <summary>Math in math, and text in text. Get it with <see cref="CommandCall.Node"/>.</summary>
    Content = Math | Text,

    /// <summary>The characters between the braces, unparsed. Get them with <see cref="CommandCall.Raw"/>.</summary>
    Raw = 4,

    /// <summary>A dimension such as <c>2pt</c>. Get it with <see cref="CommandCall.Length"/>.</summary>
    Length = 8,

    /// <summary>A colour such as <c>{red}</c> or <c>[rgb]{1,0,0}</c>. Get it with <see cref="CommandCall.Color"/>.</summary>
    Color = 16,

    /// <summary>A delimiter, as after <c>\left</c>. Get it with <see cref="CommandCall.Node"/>.</summary>
    Delimiter = 32,

    /// <summary>The rest of the group, as after <c>\bf</c>. Get it with <see cref="CommandCall.Node"/>.</summary>
    Rest = 64,

    /// <summary>A star, which may be left out. Test for it with <see cref="CommandCall.Has"/>.</summary>
    Star = 128,

    /// <summary>Added to another kind: in square brackets, and may be left out. See <see cref="CommandCall.Has"/>.</summary>
    Optional = 256,
}
