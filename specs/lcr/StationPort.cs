using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

/// <summary>One port of a simulated station: finds out who is asking, checks their rights, and hands the command to their UMT.</summary>
internal sealed class StationPort(SimulatedStation station) : ISlaveApplication
{
    /// <summary>Writes that configure nothing. The standard does not say that they need a password.</summary>
    private static readonly CommandDescriptor[] Unprotected =
    [
        LcrDescriptors.PingCommand,
        LcrDescriptors.ActivateCommand,
        LcrDescriptors.ViewTransmissionsCommand,
    ];

    private readonly Deadline _directExpiry = new(station.Time);
    private IReadOnlyList<string>? _direct;

    public Reply Answer(string question)
    {
        ByteString bytes = ByteString.FromText(question);

        // A user may be named like a command, and "ID A" is then an identification.
        if (
            Calls.Is(bytes.Span, out IdentifyRequest direct)
            && (station.Users.Resolve(direct.Names) is not null || Envelope.Open(bytes)?.IsDatagram != true)
        )
        {
            return Identify(direct.Names);
        }

        if (Envelope.Open(bytes) is not { } envelope)
        {
            return Reply.None;
        }

        if (LcrBehaviour.IdentifyBare(envelope.Command) is not { } command)
        {
            return Calls.Is(envelope.Command.Span, out AnyClockWrite _) ? Refuse("there is no such date or time") : Reply.None;
        }

        Reply reply = envelope.IsJoker ? AnswerForEveryone(envelope, command) : AnswerForOne(envelope, command);
        bool isOnlyAcknowledged = !envelope.WantsAnswer || (envelope.IsDatagram && IsWrite(command));
        return reply.Kind == ReplyKind.Data && isOnlyAcknowledged ? Reply.Done : reply;
    }

    private static bool IsWrite(CommandDescriptor command) =>
        command.Right is null ? command.Effect != Effect.Read : command.Operation == Operation.Write;

    private Reply Identify(ValueList<string> names)
    {
        _direct = station.Users.Resolve(names) is null ? null : names;
        _directExpiry.Set(station.IdentificationLifetime);
        return _direct is null ? Refuse("the identification is not known") : Reply.Done;
    }

    private Reply AnswerForOne(Envelope envelope, CommandDescriptor command)
    {
        // An identification on the command overrides the direct one, and lasts for that command alone.
        Identity? identity = envelope.Names is { } names
            ? station.Users.Resolve(names)
            : (_direct is null || _directExpiry.IsDue ? null : station.Users.Resolve(_direct)) ?? station.Users.Unidentified;
        if (identity is null)
        {
            return Refuse("the identification is not known");
        }

        bool needsOnlyTheSwitch = command.Answer == LcrDescriptors.UserTableType;
        AccessDecision access = LcrRights.Check(identity.Role, envelope.Command.Span);
        return needsOnlyTheSwitch && station.Switch == Switch.Off ? Refuse("CFID needs the switch on")
            : !needsOnlyTheSwitch && IsWrite(command) && !identity.IsUnlocked && !Unprotected.Contains(command)
                ? Refuse($"{command.Name} needs a password")
            : !access.IsAllowed ? Refuse(access.Reason)
            : Dispatch(identity.User, envelope);
    }

    private Reply AnswerForEveryone(Envelope envelope, CommandDescriptor command)
    {
        if (envelope.IsDatagram || IsWrite(command) || command.Right?.AllowsJoker != true)
        {
            return Refuse("the joker is only for reads of a configuration, as a parameter");
        }

        List<(User User, Reply Reply)> answers = [.. station.Users.Reachable.Select(user => (user, Dispatch(user, envelope)))];
        return Reply.Of(JokerAnswer.Join(command, [.. answers.Select(answer => (answer.User.Identifier, answer.Reply.Data))]));
    }

    private Reply Dispatch(User user, Envelope envelope) =>
        LcrDispatcher.Dispatch(new VirtualUmt(station, user.Number), envelope.Command.Span) ?? Reply.None;

    private Reply Refuse(string reason)
    {
        station.Display($"refused: {reason}");
        return Reply.Refused;
    }
}
