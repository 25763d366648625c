namespace Algebra.Parsing;

/// <summary>Marks a command that builds nothing alone, but that the construct around it looks for.</summary>
internal enum CommandRole : byte
{
    None,
    Right,
    Middle,
    RowEnd,
    Infix,
    Limits,
    Degree,
    OpenMath,
    CloseMath,
    TableRule,
    TableSpan,
}

/// <summary>The mode that a command is built in. In the other mode it is wrapped.</summary>
internal enum CommandMode : byte
{
    Math,
    Text,
    Any,
}
