namespace Trame.Commands;

/// <summary>What came back for a request, before it is decoded.</summary>
public readonly record struct Reply(ReplyKind Kind, ByteString Data = default)
{
    /// <summary>No reply.</summary>
    public static Reply None => default;

    /// <summary>A bare "done".</summary>
    public static Reply Done => new(ReplyKind.Done);

    /// <summary>A bare "refused".</summary>
    public static Reply Refused => new(ReplyKind.Refused);

    /// <summary>An answer.</summary>
    public static Reply Of(ByteString data) => new(ReplyKind.Data, data);

    /// <summary>Its kind alone: the data may hold a password.</summary>
    public override string ToString() => Kind.ToString();
}
