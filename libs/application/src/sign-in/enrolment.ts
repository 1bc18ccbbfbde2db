import {
  badInput,
  checkedEmail,
  checkedName,
  checkedPassword,
  created,
  describePerson,
  newHousehold,
  OutlayError,
  startingCategories,
} from '@outlay/domain';
import type {
  CategoryRepository,
  Clock,
  CredentialRepository,
  ForHousehold,
  Household,
  HouseholdRepository,
  Ids,
  MemberRepository,
  OpenInvitation,
  PasswordHasher,
  Role,
  Secrets,
  Settings,
  SignUpInput,
  SignUpPolicy,
  UnitOfWork,
} from '@outlay/domain';
import type { JournalFor } from '../activity/journal';
import type { DemoHouseholds } from './demo-households';

type Applicant = Omit<SignUpInput, 'password'>;

interface Place {
  readonly household: Household;
  readonly role: Role;
}

/** Sign-ups go one at a time, so there is one first visitor and an invitation works once. */
export const SIGN_UP_LOCK = { name: 'sign-up', alone: true };

/** Makes a new member: of a new household, or of the one that invited them. */
export class Enrolment {
  static readonly inject = [
    'householdRepository',
    'memberRepositoryFor',
    'categoryRepositoryFor',
    'credentialRepository',
    'demoHouseholds',
    'unitOfWork',
    'journalFor',
    'passwordHasher',
    'secrets',
    'settings',
    'clock',
    'ids',
  ] as const;

  constructor(
    private readonly households: HouseholdRepository,
    private readonly membersOf: ForHousehold<MemberRepository>,
    private readonly categoriesOf: ForHousehold<CategoryRepository>,
    private readonly credentials: CredentialRepository,
    private readonly demos: DemoHouseholds,
    private readonly unitOfWork: UnitOfWork,
    private readonly journalFor: JournalFor,
    private readonly hasher: PasswordHasher,
    private readonly secrets: Secrets,
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {}

  async policy(): Promise<SignUpPolicy> {
    const isFirstVisit = !(await this.households.exists());
    return { isFirstVisit, isOpen: isFirstVisit || this.settings.signUp === 'open' };
  }

  invitation(token: string): Promise<OpenInvitation | null> {
    return this.credentials.invitation(this.secrets.hash(token), this.clock.now());
  }

  enrol(input: SignUpInput): Promise<{ id: string; householdId: string }> {
    return this.add(input, () => this.hasher.hash(checkedPassword(input.password)));
  }

  enrolWithoutPassword(input: Applicant): Promise<{ id: string; householdId: string }> {
    return this.add(input, () => Promise.resolve(''));
  }

  private async add(input: Applicant, hashPassword: () => Promise<string>) {
    const email = checkedEmail(input.email);
    const name = checkedName(input.name, 'name');
    const passwordHash = await hashPassword();
    return this.unitOfWork.run(async () => {
      const { household, role } = await (input.invitation === undefined
        ? this.startHousehold(input)
        : this.accept(input.invitation));
      if (await this.credentials.find(email)) {
        throw new OutlayError(
          'CONFLICT',
          'That email is in use. Sign in, or use another.',
          'email',
        );
      }
      const person = { id: this.ids.next(), name, email, role };
      await this.journalFor({ ...person, household }).writeExclusively(async (record) => {
        await this.membersOf(household).add(person, passwordHash);
        record(created(describePerson(person)));
      }, 'VIEWER');
      return { id: person.id, householdId: household.id };
    }, SIGN_UP_LOCK);
  }

  private async startHousehold(input: Applicant): Promise<Place> {
    if (!(await this.policy()).isOpen) {
      throw new OutlayError('FORBIDDEN', 'This Outlay is by invitation. Ask an owner for a link.');
    }
    const household = newHousehold(this.ids.next(), input);
    await this.demos.remove();
    await this.households.save(household);
    await this.categoriesOf(household).save(startingCategories(this.ids));
    return { household, role: 'OWNER' };
  }

  private async accept(token: string): Promise<Place> {
    const invitation = await this.invitation(token);
    if (
      !invitation ||
      !(await this.membersOf(invitation.household).removeInvitation(invitation.id))
    ) {
      throw badInput('invitation', 'That invitation was used or has expired. Ask for a new one.');
    }
    return invitation;
  }
}

declare module '@outlay/di' {
  interface Ports {
    enrolment: Enrolment;
  }
}
