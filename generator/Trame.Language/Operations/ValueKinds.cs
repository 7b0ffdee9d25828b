namespace Trame.Language.Operations;

/// <summary>The kinds of value that an expression can have.</summary>
[Flags]
internal enum ValueKinds
{
    /// <summary>No value at all, as for the elements of an empty list.</summary>
    Nothing = 0,

    /// <summary>The value <c>none</c>, which an optional field has when it is not there.</summary>
    Absent = 1 << 0,
    Number = 1 << 1,
    Flag = 1 << 2,

    /// <summary>Text or bytes, with a character for each byte.</summary>
    Text = 1 << 3,
    Duration = 1 << 4,

    /// <summary>A date with its time.</summary>
    Moment = 1 << 5,
    Date = 1 << 6,
    Time = 1 << 7,

    /// <summary>A member of an enum.</summary>
    Member = 1 << 8,
    Message = 1 << 9,
    List = 1 << 10,

    /// <summary>A cell of the table of rights.</summary>
    Cell = 1 << 11,

    /// <summary>What serves where text is due: a member is its name, and a message its bytes.</summary>
    Textual = Text | Member | Message | Date | Time,
    Any = Absent | Number | Flag | Textual | Duration | Moment | List | Cell,
}
