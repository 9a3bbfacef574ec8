use malachi::Command;

fn main() -> Result<(), malachi::Error> {
    let roll = Command::new(r"!roll <dice+: /^\d*d\d+$/> <reason?: starts('for=')>")?;
    if let Some(args) = roll.get_matches("!roll 2d6 d20 for=initiative") {
        println!("{:?} {:?}", args.get_many("dice"), args.get_once("reason"));
    }

    // Two mistakes: a filter that does not exist, and a list that is read as one value.
    let remind = Command::new("!remind <who: prefix(\"@\")> <words+>")?;
    if let Some(args) = remind.get_matches("!remind @sam water the plants") {
        println!("{:?}", args.get_once("words"));
    }
    Ok(())
}
