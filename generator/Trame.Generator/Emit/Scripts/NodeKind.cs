namespace Trame.Generator.Emit.Scripts;

/// <summary>The runtime's <c>ScriptKind</c>, member for member.</summary>
internal enum NodeKind
{
    Constant,
    Variable,
    Setting,
    Join,
    List,
    Message,
    Member,
    Function,
    Call,
    Outcome,
    Block,
    Let,
    Use,
    Send,
    Ask,
    Match,
    Arm,
    Check,
    If,
    For,
    Break,
    Return,
    Wait,
    Say,
    Restore,
    Observe,
    Operate,
}
