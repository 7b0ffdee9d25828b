using System.ComponentModel;

namespace Trame.Descriptors;

/// <summary>The kinds of <see cref="ScriptNode"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum ScriptKind
{
    /// <summary>The value itself.</summary>
    Constant,

    /// <summary>The variable that the value names.</summary>
    Variable,

    /// <summary>The setting that the value names.</summary>
    Setting,

    /// <summary>The children as text, joined.</summary>
    Join,

    /// <summary>The children as a list.</summary>
    List,

    /// <summary>
    /// A message of the value's type, with a <see cref="Let"/> for each field. As a pattern, any message that has those fields.
    /// </summary>
    Message,

    /// <summary>The field of the child that the value names.</summary>
    Member,

    /// <summary>The operator or built-in function that the value names, applied to the children.</summary>
    Function,

    /// <summary>The routine that the value names, called with the children.</summary>
    Call,

    /// <summary>The pattern that the value names: <c>silence</c>, <c>done</c>, <c>refused</c>, <c>data</c> or <c>any</c>.</summary>
    Outcome,

    /// <summary>The children, one after another.</summary>
    Block,

    /// <summary>Gives the variable that the value names the child's value.</summary>
    Let,

    /// <summary>Gives the setting that the value names the child's value, until the case ends.</summary>
    Use,

    /// <summary>Sends the child's bytes as they are.</summary>
    Send,

    /// <summary>Puts the child as a question, through the protocol's procedure.</summary>
    Ask,

    /// <summary>Takes what came back, and runs the first <see cref="Arm"/> that matches it.</summary>
    Match,

    /// <summary>A block, then patterns. The value names the variable that takes what matched.</summary>
    Arm,

    /// <summary>Fails unless the first child holds. The second says what is wrong.</summary>
    Check,

    /// <summary>A condition, a block, and perhaps another.</summary>
    If,

    /// <summary>Runs the second child for each element of the first, in the variable that the value names.</summary>
    For,

    /// <summary>Leaves the innermost loop.</summary>
    Break,

    /// <summary>Leaves a routine, with the child's value if there is one, or ends a scenario.</summary>
    Return,

    /// <summary>Lets the child's time pass.</summary>
    Wait,

    /// <summary>
    /// Says the child's text as the value tells: <c>note</c>, <c>changed</c>, <c>skip</c>, <c>inconclusive</c> or <c>fail</c>.
    /// </summary>
    Say,

    /// <summary>Runs the second child when the case ends, however it ends. The first says what it puts back.</summary>
    Restore,

    /// <summary>Has an operator confirm that the part which the first child names shows the second.</summary>
    Observe,

    /// <summary>Has an operator do what the first child says. The second, if there is one, is asked when the case ends.</summary>
    Operate,

    /// <summary>A pattern: the device has sent the child, a <see cref="Message"/>, unasked.</summary>
    Event,

    /// <summary>Sets the line to the child's speed.</summary>
    Baud,

    /// <summary>Gives the state that the value names the first child's value. A second child is the place in a list.</summary>
    Set,

    /// <summary>Ends a handler with the child as its reply: bytes, a message or an <see cref="Outcome"/>.</summary>
    Reply,

    /// <summary>Runs the second child once the first child's time has passed.</summary>
    Later,
}
