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
        Envelope? envelope = Envelope.Open(bytes);
        if (Calls.Is(bytes.Span, out IdentifyRequest direct) && !IsRatherDatagram(direct, envelope))
        {
            return Identify(direct.Names);
        }

        if (envelope is null)
        {
            return Reply.None;
        }

        if (LcrBehaviour.IdentifyBare(envelope.Command) is not { } command)
        {
            // A date that does not exist is understood and refused. Anything else is met with silence.
            return Calls.Is(envelope.Command.Span, out AnyClockWrite _) ? Refuse("there is no such date or time") : Reply.None;
        }

        if (command == LcrDescriptors.EndIdentificationCommand)
        {
            _direct = null;
            return Reply.Done;
        }

        Reply reply = envelope.IsJoker ? AnswerForEveryone(envelope, command) : AnswerForOne(envelope, command);
        bool isOnlyAcknowledged = !envelope.WantsAnswer || (envelope.IsDatagram && IsWrite(command));
        return reply.Kind == ReplyKind.Data && isOnlyAcknowledged ? Reply.Done : reply;
    }

    private static bool IsWrite(CommandDescriptor command) =>
        command.Right is null ? command.Effect != Effect.Read : command.Operation == Operation.Write;

    /// <summary>A user may be named like a command, and "ID A" is then an identification.</summary>
    private bool IsRatherDatagram(IdentifyRequest direct, Envelope? envelope) =>
        envelope is { IsDatagram: true } && station.Users.Resolve(direct.Names) is null;

    private Reply Identify(ValueList<string> names)
    {
        _direct = station.Users.Resolve(names) is null ? null : names;
        _directExpiry.Set(station.IdentificationLifetime);
        return _direct is null ? Refuse("the identification is not known") : Reply.Done;
    }

    private Identity? WhoAsks(Envelope envelope)
    {
        // An identification on the command overrides the direct one, and lasts for that command alone.
        if (envelope.Names is { } names)
        {
            return station.Users.Resolve(names);
        }

        // The names are looked up each time, since the table or the switch may have changed.
        Identity? direct = _direct is null || _directExpiry.IsDue ? null : station.Users.Resolve(_direct);
        return direct ?? station.Users.Unidentified;
    }

    private Reply AnswerForOne(Envelope envelope, CommandDescriptor command)
    {
        if (WhoAsks(envelope) is not { } identity)
        {
            return Refuse("the identification is not known");
        }

        bool needsSwitch = command.Answer == LcrDescriptors.UserTableType;
        if (needsSwitch && station.Switch == Switch.Off)
        {
            return Refuse("CFID needs the switch on");
        }

        bool needsPassword = !needsSwitch && IsWrite(command) && !Unprotected.Contains(command);
        if (needsPassword && !identity.IsUnlocked)
        {
            return Refuse($"{command.Name} needs a password");
        }

        AccessDecision access = LcrRights.Check(identity.Role, envelope.Command.Span);
        return access.IsAllowed ? Dispatch(identity.User, envelope) : Refuse(access.Reason);
    }

    private Reply AnswerForEveryone(Envelope envelope, CommandDescriptor command)
    {
        if (envelope.IsDatagram || IsWrite(command) || command.Right?.AllowsJoker != true)
        {
            return Refuse("the joker is only for reads of a configuration, as a parameter");
        }

        UserAnswer AnswerOf(User user) => new(user.Identifier, Dispatch(user, envelope).Data);

        return Reply.Of(JokerAnswer.Join(command, station.Users.Reachable.Select(AnswerOf)));
    }

    private Reply Dispatch(User user, Envelope envelope) =>
        LcrDispatcher.Dispatch(new VirtualUmt(station, user.Number), envelope.Command.Span) ?? Reply.None;

    private Reply Refuse(string reason)
    {
        station.Display($"refused: {reason}");
        return Reply.Refused;
    }
}
